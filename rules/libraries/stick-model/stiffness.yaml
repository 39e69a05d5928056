wall_rigidity:
  title: Flexural rigidity of the walls
  symbol: EI_w,i
  unit: GN*m^2
  input: building.directions[direction].wall_rigidity[storey]
  headings: [EI]
  min: 0 GN*m^2
  plausible: [0 GN*m^2, 1000000 GN*m^2]
  same_for_all: true
  help: The sum over the walls of each storey, cracked as the code requires, from the lowest storey up.
  example: 300 GN*m^2

frame_stiffness:
  title: Storey stiffness of the frames
  symbol: k_f,i
  unit: MN/m
  input: building.directions[direction].frame_stiffness[storey]
  min: 0 MN/m
  plausible: [0 MN/m, 1000000 MN/m]
  same_for_all: true
  help: Storey shear over storey drift, for the frames without the walls, from the lowest storey up.
  example: 250 MN/m

entered_storey_stiffness:
  title: Storey stiffness from the case
  symbol: k_given,i
  unit: MN/m
  input: building.directions[direction].storey_stiffness[storey]
  from_export: storey-stiffness
  headings: [Stiffness, Stiff, Lateral stiffness, k]
  above: 0 MN/m
  plausible: [0.1 MN/m, 1000000 MN/m]
  same_for_all: true
  help: >-
    Storey shear over storey drift, for all the walls and frames together, from the lowest storey up. Or give
    wall_rigidity, frame_stiffness or both, or ten_level_model.
  example: 600 MN/m

stick_kind:
  title: Kind of stick model
  type: text
  where: {EI: wall_rigidity, k: frame_stiffness}
  branches:
    - {when: "any(given(EI), storey) and any(given(k), storey)", formula: "'wall and frame'"}
    - {when: "any(given(EI), storey) and not any(given(k), storey)", formula: "'wall'"}
    - {when: "any(given(k), storey) and not any(given(EI), storey)", formula: "'frame'"}
    - {when: "given(calibration_period) and not any(given(EI) or given(k), storey)", formula: "'ten-level'"}
    - {when: otherwise, formula: "'storey springs'"}
  source: {document: lumantarna2009, at: §3.1, evidence: derived, basis: The model is made from whichever stiffnesses the case gives.}
  assumptions: >-
    The stick model is planar and linear, on a fixed base, with rigid floors. Walls bend without shear deformation and
    frames deflect in shear alone. Axial deformation and second-order effects are left out.
  examples:
    - {given: {wall_rigidity: [300 GN*m^2], frame_stiffness: [250 MN/m]}, expect: wall and frame, from: §3.1}

stick_wall:
  title: Flexural rigidity of the stick
  symbol: EI_i
  unit: GN*m^2
  over: storey
  branches:
    - {when: "stick_kind in ('wall', 'wall and frame')", formula: wall_rigidity}
    - {when: stick_kind == 'ten-level', formula: profile_rigidity_ratio * calibrated_rigidity}
    - {when: "stick_kind in ('frame', 'storey springs')", label: no wall, formula: 0 GN*m^2}
  refuse:
    - when: stick_kind == 'wall' and wall_rigidity <= 0 GN*m^2
      say: this storey has neither a wall nor a frame, so nothing holds it.
    - when: wall_rigidity > 0 GN*m^2 and previous(wall_rigidity, storey, wall_rigidity) <= 0 GN*m^2
      say: this wall stands on a storey that has none. Give storey_stiffness instead, from a model that has the transfer structure.
  source: {document: lumantarna2009, at: §3.1, evidence: primary}

stick_frame:
  title: Shear stiffness of the stick
  symbol: k_s,i
  unit: MN/m
  over: storey
  branches:
    - {when: "stick_kind in ('frame', 'wall and frame')", formula: frame_stiffness}
    - {when: stick_kind == 'storey springs', formula: entered_storey_stiffness}
    - {when: "stick_kind in ('wall', 'ten-level')", label: no frame, formula: 0 MN/m}
  refuse:
    - when: frame_stiffness <= 0 MN/m and stick_wall <= 0 GN*m^2
      say: this storey has neither a wall nor a frame, so nothing holds it.
  warn:
    - when: stick_kind == 'storey springs' and given(entered_storey_stiffness) and structural_system in ('walls', 'wall-frame')
      say: >-
        Storey stiffnesses make a shear model, which misplaces the higher modes of a building with walls. Give
        wall_rigidity and frame_stiffness for a better one.
  source: {document: lumantarna2009, at: §3.1, evidence: primary}

stick_eigenvalue:
  title: Fundamental period of the stick
  procedure: stick.fundamental_period
  method: The period is 2π √λ, where λ is the greatest eigenvalue of the product of the stick's flexibility and mass matrices.
  inputs:
    height: {value: storey_height, unit: m, over: storey}
    mass: {value: storey_mass, unit: kg, over: storey}
    wall: {value: stick_wall, unit: N*m^2, over: storey}
    frame: {value: stick_frame, unit: N/m, over: storey}
  outputs:
    stick_period:
      name: period
      title: Fundamental period of the stick model
      symbol: T_stick
      unit: s
      examples:
        - given: {storey_height: [3 m], storey_mass: [100 t], frame_stiffness: [10 MN/m]}
          expect: 0.6283185 s
          within: 0.0001 %
          from: Worked from 2π √(m / k)
  source: {document: mechanics, evidence: derived, basis: Free vibration of a lumped-mass system.}

planar_model_permitted:
  title: A planar model is enough
  criterion: true
  check: passes(plan_regularity)
  otherwise: not-applicable
  says:
    not-applicable: The building is not regular in plan, so it needs a spatial model, which is outside this calculation.
  source:
    document: mechanics
    evidence: derived
    basis: Sway and twist are coupled in a building that is irregular in plan, and a planar model has no twist.
  examples:
    - {given: {regular_in_plan: false}, expect: not-applicable, from: Our interpretation}
    - {given: {}, expect: not-assessed, from: No favourable default}
