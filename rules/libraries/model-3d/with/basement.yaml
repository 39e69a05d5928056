model_basement_shear:
  title: Shear in each basement storey of the model
  symbol: V_3D,b,i
  unit: kN
  input: building.model_3d.results[direction].storeys[basement_storey].shear

model_basement_drift_ratio:
  title: Greatest drift ratio of each basement storey in the model
  symbol: γ_3D,b,i
  unit: "%"
  input: building.model_3d.results[direction].storeys[basement_storey].drift_ratio

model_basement_drift:
  title: Greatest drift of each basement storey in the model
  symbol: Δ_3D,b,i
  unit: mm
  input: building.model_3d.results[direction].storeys[basement_storey].drift
  otherwise: model_basement_drift_ratio * basement_storey_height
  source: {document: mechanics, evidence: derived, basis: A drift ratio is drift over storey height.}

model_basement_displacement:
  title: Greatest displacement of each basement floor in the model
  symbol: u_3D,b,i
  unit: mm
  input: building.model_3d.results[direction].storeys[basement_storey].displacement

model_has_basement:
  title: The model has the storeys below the seismic base
  type: boolean
  formula: base_is_above_foundation and any(given(model_basement_shear), basement_storey)
  source: {document: mechanics, evidence: derived, basis: Its results show which storeys it has.}

model_lowest_shear:
  title: Shear in the lowest storey of the model
  replaces: model-3d
  symbol: V_3D,0
  unit: kN
  branches:
    - {when: model_has_basement, formula: "first(model_basement_shear, basement_storey)"}
    - {when: not model_has_basement, formula: "first(model_shear, storey)"}
  source: {document: mechanics, evidence: derived, basis: The effective masses of the modes give the shear at the supports.}

model_total_mass:
  title: Mass of the model
  replaces: model-3d
  symbol: m_3D
  unit: t
  branches:
    - {when: model_has_basement, formula: total_mass + basement_weight / gravity}
    - {when: not model_has_basement, formula: total_mass}
  assumptions: A model whose results have no storey below the seismic base is taken to be fixed there.
  source: {document: mechanics, evidence: derived, basis: The shares of the mass in a model's modes are shares of all that it holds.}
  examples:
    - given: {model_has_basement: true, total_mass: 500 t, basement_weight: 980.665 kN}
      expect: 600 t
      from: Worked from the formula

model_base_movement:
  title: Movement of the floor at the seismic base in the model
  symbol: u_base
  unit: mm
  branches:
    - {when: "any(given(model_basement_displacement), basement_storey)", formula: "last(model_basement_displacement, basement_storey)"}
    - {when: otherwise, formula: "sum(model_basement_drift, basement_storey)"}
  source: &own {document: mechanics, evidence: derived, basis: The limit is that for deflections which the case gives.}
  examples:
    - {given: {model_basement_drift_ratio: [0.01 %, 0.02 %], basement_storey_height: [3 m, 3 m]}, expect: 0.9 mm, from: Worked from the formula}

basement_sways_in_3d_model:
  title: The basement is not rigid in the 3D model
  qualification: departure
  when: model_base_movement > 0.1 * last(model_deflection, storey)
  say: >-
    In the 3D model the floor at the seismic base moves by more than a tenth of the roof's deflection, so the basement
    does not act as a rigid one. Write "seismic_base: foundation" to count its height and weight.
  source: *own
  examples:
    - {given: {model_base_movement: 2 mm, model_deflection: [20 mm]}, expect: false, from: On the limit}
    - {given: {model_base_movement: 2.01 mm, model_deflection: [20 mm]}, expect: true, from: Past the limit}
