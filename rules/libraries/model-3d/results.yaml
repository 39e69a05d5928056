axes:
  model_mode: {title: Mode, from: building.model_3d.modes}

has_3d_model:
  title: The case holds the results of a 3D model
  replaces: drift
  type: boolean
  formula: "true"
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

model_has_accidental_torsion:
  title: The model's load cases include the accidental torsion
  type: boolean
  input: building.model_3d.accidental_torsion
  help: True if they have the code's accidental eccentricity, in both senses.
  example: true

model_analysis:
  title: Kind of load case in the model
  input: building.model_3d.results[direction].analysis
  from_export: kind-of-analysis
  read_with: storeys
  choices: {static: [linear-static], response-spectrum: [spectrum, modal]}
  help: An ETABS export shows it, except for a combination.

model_drift_ratio:
  title: Greatest storey drift ratio in the model
  symbol: γ_3D,i
  unit: "%"
  input: building.model_3d.results[direction].storeys[storey].drift_ratio
  from_export: edge-drift-ratio
  above: 0 %
  max: 10 %
  help: At the worst place in plan, as the model gives it under the same load case as the shears.
  refuse:
    - {when: given(model_drift_ratio) and given(model_drift), say: "a storey takes a drift or a drift_ratio, not both."}

model_drift:
  title: Greatest storey drift in the model
  symbol: Δ_3D,i
  unit: mm
  input: building.model_3d.results[direction].storeys[storey].drift
  from_export: edge-drift
  headings: [Max drift]
  above: 0 mm
  otherwise: model_drift_ratio * storey_height
  source: {document: mechanics, evidence: derived, basis: A drift ratio is drift over storey height.}
  examples: [{given: {model_drift_ratio: [0.2 %], storey_height: [3 m]}, expect: 6 mm, from: Worked from the formula}]

model_displacement:
  title: Greatest floor displacement in the model
  symbol: u_3D,i
  unit: mm
  input: building.model_3d.results[direction].storeys[storey].displacement
  from_export: edge-displacement
  headings: [Max displacement, Maximum displacement]
  above: 0 mm

model_shear:
  title: Storey shear in the model
  symbol: V_3D,i
  unit: kN
  input: building.model_3d.results[direction].storeys[storey].shear
  from_export: storey-shear
  above: 0 kN
  help: Under the same load case as the drifts.

model_mode_period:
  title: Period of each mode of the model
  symbol: T_3D,j
  unit: s
  input: building.model_3d.modes[model_mode].period
  from_export: mode-period
  position: 0
  above: 0 s

model_mode_mass_x:
  title: Share of the mass in each mode, along X
  symbol: α_X,j
  unit: "%"
  input: building.model_3d.modes[model_mode].mass_x
  from_export: mode-mass-x
  headings: [UX]
  position: 1
  min: 0 %
  refuse:
    - when: given(model_mode_mass_x) and sum(model_mode_mass_x, model_mode) > 101 %
      say: &summed the shares of the mass add up to more than the whole. Give that of each mode, and not the running sum.

model_mode_mass_y:
  title: Share of the mass in each mode, along Y
  symbol: α_Y,j
  unit: "%"
  input: building.model_3d.modes[model_mode].mass_y
  from_export: mode-mass-y
  headings: [UY]
  position: 2
  min: 0 %
  refuse: [{when: "given(model_mode_mass_y) and sum(model_mode_mass_y, model_mode) > 101 %", say: *summed}]

model_gives_drifts:
  title: The model gives the drifts themselves
  type: boolean
  formula: available(model_drift) or not given(model_displacement)
  source: *read

model_storey_drift:
  title: Storey drift under the model's own load
  symbol: Δ_m,i
  unit: mm
  where: {u: model_displacement}
  branches:
    - {when: not given(model_displacement), formula: model_drift}
    - when: given(model_displacement) and model_gives_drifts
      formula: max(model_drift, u - previous(u, storey, u))
    - when: not model_gives_drifts
      label: only the displacements are given
      formula: abs(difference(u, storey))
  source:
    document: mechanics
    evidence: derived
    basis: The greatest drift of a storey is never less than the step between the greatest displacements of its floors.
  examples:
    - {given: {model_drift: [4 mm, 3 mm], model_displacement: [5 mm, 9 mm]}, expect: [4 mm, 4 mm], from: Worked from the formula}
    - {given: {model_displacement: [5 mm, 9 mm]}, expect: [5 mm, 4 mm], from: Worked from the formula}

model_deflection:
  title: Floor deflection under the model's own load
  symbol: u_m,i
  unit: mm
  branches:
    - {when: given(model_displacement), formula: model_displacement}
    - {when: otherwise, label: only the drifts are given, formula: "sum_up(model_storey_drift, storey)"}
  source: {document: mechanics, evidence: derived, basis: The sum of the greatest drifts is never less than the greatest displacement.}
  examples: [{given: {model_drift: [4 mm, 3 mm]}, expect: [4 mm, 7 mm], from: Worked from the formula}]
