sections:
  drift: {steps: [far_edge_distance, rotated_edge_scale, rotated_edge_deflection, rotated_edge_drift]}

titles:
  far_edge_distance: Distance to the farther edge

words:
  edge_comes_from_rotations: {"yes": The edge drifts are found from the rotations of the floors., "no": No rotations are used.}
