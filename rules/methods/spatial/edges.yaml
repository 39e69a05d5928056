# What the model supplies to drift, and to the methods that start from deflections.

assessments:
  drift:
    not_checked:
      - The drift under both directions at once. Each is taken alone, with its accidental torque.

edge_movement:
  title: Movement of the worse edge along each axis
  symbol: u_e
  unit: mm
  formula: largest(largest(abs(floor_sway + floor_twist * (edge_arm - mass_centre_arm)), edge), offset)
  source: &rigid {document: mechanics, evidence: derived, basis: A rigid floor moves most at an edge.}
  examples:
    - given: {plan_x: 30 m, plan_y: 18 m, floor_sway: [[[1 mm, 10 mm]]], floor_twist: -0.2 mm/m}
      expect: [2.8 mm, 13 mm]
      from: Worked separately, 1 + 0.2 × 9 and 10 + 0.2 × 15

edge_storey_movement:
  title: Storey drift of the worse edge along each axis
  symbol: Δu_e
  unit: mm
  where: {u: floor_sway, theta: floor_twist}
  formula: largest(largest(abs(difference(u - theta * mass_centre_arm, storey) + difference(theta, storey) * edge_arm), edge), offset)
  source: *rigid
  notes: The drift of each edge is found in each load case. The difference of the greatest deflections can be too small.
  examples:
    - given: {plan_x: 30 m, plan_y: 18 m, floor_sway: [[[0 mm, 10 mm]], [[0 mm, 20 mm]]], floor_twist: [[0.2 mm/m], [0 mm/m]]}
      expect: [[1.8 mm, 13 mm], [1.8 mm, 13 mm]]
      from: Worked separately, 0.2 × 9 and 10 + 0.2 × 15

edge_deflection:
  title: Elastic deflection of the worse edge
  symbol: d_edge
  unit: mm
  formula: at(edge_movement, plan_axis, label(direction))
  source: *rigid

drift_includes_torsion:
  title: The drifts are those of the edges
  replaces: drift
  type: boolean
  formula: "true"
  source: *rigid

spatial_drift_scale:
  title: Factor from the static forces to the design displacements
  symbol: c_e
  formula: displacement_factor * drift_base_shear / base_shear
  source: &linear {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}

spatial_deflection:
  title: Elastic deflection of the worse edge, under either direction of load
  symbol: d_e,s
  unit: mm
  where: {u: edge_movement}
  formula: &either at(largest(spatial_drift_scale * u, direction), plan_axis, label(direction)) / displacement_factor
  source: &across
    document: mechanics
    evidence: derived
    basis: In a building that twists, a load along one axis can move an edge furthest along the other.
  examples:
    - given: {edge_movement: [[[5 mm, 1 mm]], [[6 mm, 20 mm]]], spatial_drift_scale: [2, 3], displacement_factor: 2}
      expect: [9 mm, 30 mm]
      from: Worked separately

spatial_storey_drift:
  title: Elastic storey drift of the worse edge, under either direction of load
  symbol: Δd_e,s
  unit: mm
  where: {u: edge_storey_movement}
  formula: *either
  source: *across

elastic_deflection:
  title: Elastic deflection under the design forces, at the worse edge
  replaces: drift
  symbol: d_e,i
  unit: mm
  branches:
    - when: &given any(given(entered_deflection), storey)
      label: the greater of the spatial model's and the case's own
      formula: max(spatial_deflection, deflection * drift_base_shear / applied_base_shear)
    - {when: otherwise, formula: spatial_deflection}
  source: *across

elastic_storey_drift:
  title: Elastic storey drift at the worse edge
  replaces: drift
  symbol: Δd_e,i
  unit: mm
  branches:
    - when: *given
      label: the greater of the spatial model's and the case's own
      formula: max(spatial_storey_drift, abs(difference(deflection, storey)) * drift_base_shear / applied_base_shear)
    - {when: otherwise, formula: spatial_storey_drift}
  source: *across

pattern_force:
  title: Lateral force for the deflected shape
  symbol: F_p,i
  unit: kN
  where: {m: storey_mass, z: floor_elevation}
  formula: applied_base_shear * m * z / sum(m * z, storey)
  source: {document: mechanics, evidence: derived, basis: Forces in proportion to mass and height stand for the first mode.}

modelled_base_shear:
  title: Base shear applied to the spatial model for its deflected shape
  replaces: stick-model
  symbol: V_p
  unit: kN
  branches:
    - {when: *given, formula: no_modelled_force}
    - {when: otherwise, formula: 0.1 * total_mass * gravity}
  source: {document: mechanics, evidence: derived, basis: "Any load serves, since the model is linear. A tenth of the weight is taken."}
  examples: [{given: {storey_mass: [100 t]}, expect: 98.0665 kN, from: Worked from the formula}]

modelled_deflection:
  title: Deflection of the centres of mass in the spatial model
  replaces: stick-model
  symbol: δ_model,i
  unit: mm
  branches:
    - {when: *given, formula: no_modelled_length}
    - {when: otherwise, formula: "at(pattern_sway, plan_axis, label(direction))"}
  source: {document: mechanics, evidence: derived, basis: The model gives deflections only where the case gives none.}
