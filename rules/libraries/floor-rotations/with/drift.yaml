edge_comes_from_rotations:
  title: The edge drifts are found from the rotations of the floors
  type: boolean
  formula: any(given(floor_rotation), storey) and not has_3d_model
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

# The library floor-plan fills this where the case places its centres of mass.
mass_centre_offset: {title: Distance of the centre of mass from the middle of the plan, unit: m, over: storey, supplied: case}

far_edge_distance:
  title: Distance from the centre of mass to the farther edge, across the load
  symbol: a_e
  unit: m
  branches:
    - {when: available(mass_centre_offset), formula: "width_across_load / 2 + largest(mass_centre_offset, storey)"}
    - {when: otherwise, label: the centre of mass is taken at the middle, formula: width_across_load / 2}
  source: &rigid {document: mechanics, evidence: derived, basis: "A rigid floor turns as a whole, so one of its edges adds the twist to the sway."}
  examples:
    - {given: {width_across_load: 24 m}, expect: 12 m, from: Worked from the formula}
    - {given: {width_across_load: 24 m, mass_centre_offset: [1 m, 2 m]}, expect: 14 m, from: Worked from the formula}

rotated_edge_scale:
  title: Factor from the load of the deflections to the design forces
  symbol: c_V
  formula: first(drift_storey_shear, storey) / applied_base_shear
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}

rotated_edge_deflection:
  title: Elastic deflection of the worse edge
  symbol: d_edge,i
  unit: mm
  formula: rotated_edge_scale * (deflection + abs(floor_rotation) * far_edge_distance)
  source: *rigid
  examples:
    - given: &floors {rotated_edge_scale: 2, far_edge_distance: 10 m, deflection: [10 mm, 18 mm], floor_rotation: [-0.0005 rad, -0.0002 rad]}
      expect: [30 mm, 40 mm]
      from: Worked from the formula

rotated_edge_drift:
  title: Elastic storey drift of the worse edge
  symbol: Δd_edge,i
  unit: mm
  formula: rotated_edge_scale * (abs(difference(deflection, storey)) + abs(difference(floor_rotation, storey)) * far_edge_distance)
  source: *rigid
  examples:
    - {given: *floors, expect: [30 mm, 22 mm], from: "Worked from 2 × (10 + 5) and 2 × (8 + 3)"}

design_deflection:
  title: Design deflection
  replaces: drift
  symbol: d_i
  unit: mm
  branches:
    - {when: edge_comes_from_rotations, label: at the worse edge, formula: "displacement_factor * max(rotated_edge_deflection, elastic_deflection)"}
    - {when: not edge_comes_from_rotations, formula: displacement_factor * elastic_deflection}
  source: &undone {document: mechanics, evidence: derived, basis: The code's factor undoes its reduction of the forces.}

storey_drift:
  title: Design storey drift
  replaces: drift
  symbol: d_st,i
  unit: mm
  branches:
    - {when: edge_comes_from_rotations, label: at the worse edge, formula: "displacement_factor * max(rotated_edge_drift, elastic_storey_drift)"}
    - {when: not edge_comes_from_rotations, formula: displacement_factor * elastic_storey_drift}
  source: *undone

rotations_may_lack_accidental_torsion:
  title: The rotations may leave out the accidental torsion
  qualification: doubt
  concerns: [storey_drift]
  when: edge_comes_from_rotations and all(movement_is_within_limits, storey)
  say: >-
    The edge drifts are found from the rotations of the floors, with the edge {far_edge_distance} from the centre of
    mass. Confirm that no edge is farther, and that the load case has the code's accidental eccentricity in its worse
    sense.
  source: {document: mechanics, evidence: derived, basis: The table of displacements shows neither.}
  examples:
    - {given: {edge_comes_from_rotations: true, storey: [L1], movement_is_within_limits: true}, expect: true, from: The condition}
    - {given: {edge_comes_from_rotations: false, storey: [L1], movement_is_within_limits: true}, expect: false, from: The condition}
