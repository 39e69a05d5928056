other_model_drift_ratio:
  title: Drift of the deflections given, over that of the spatial model under the same base shear
  replaces: stick-model
  symbol: r_o,i
  formula: abs(difference(entered_deflection, storey)) * drift_base_shear / (applied_base_shear * spatial_storey_drift)
  source: {document: mechanics, evidence: derived, basis: "The modal analysis uses the spatial model, and not the deflections that the case gives."}
  examples:
    - given: {entered_deflection: [6 mm], drift_base_shear: 500 kN, applied_base_shear: 1000 kN, spatial_storey_drift: [2 mm]}
      expect: 1.5
      from: Worked from 6 × 0.5 / 2

drift_storey_shear:
  title: Static storey shear that would give the modal drift
  replaces: drift
  symbol: V_d,i
  unit: kN
  formula: storey_shear * (drift_base_shear / base_shear) * modal_storey_drift / spatial_storey_drift
  source:
    document: mechanics
    evidence: derived
    basis: >-
      The modal drift of an edge includes that of the static torques, so it does not go with the modal shear. The
      stability coefficient is therefore that of the static analysis of the same model.
  examples:
    - given: {storey_shear: [800 kN], drift_base_shear: 1100 kN, base_shear: 1000 kN, modal_storey_drift: [3 mm], spatial_storey_drift: [4 mm]}
      expect: 660 kN
      from: Worked separately

amplified_storey_shear:
  title: Storey shear with second-order effects
  replaces: drift
  symbol: V_2,i
  unit: kN
  formula: second_order_factor * modal_storey_shear
  source: {document: mechanics, evidence: derived, basis: The code's factor applies to the first-order value.}

static_drift_ratio:
  title: Storey drift ratio of the worse edge under the static forces
  replaces: drift
  symbol: γ_s,i
  unit: "%"
  formula: displacement_factor * spatial_storey_drift / storey_height
  source: &edges {document: mechanics, evidence: derived, basis: A rigid floor moves most at an edge.}
  examples:
    - {given: {displacement_factor: 2.6, spatial_storey_drift: [5 mm], storey_height: [4 m]}, expect: 0.325 %, from: Worked from 2.6 × 5 / 4000}

static_deflection:
  title: Design deflection of the worse edge under the static forces
  replaces: drift
  symbol: d_s,i
  unit: mm
  formula: displacement_factor * spatial_deflection
  source: *edges
  examples: [{given: {displacement_factor: 2.6, spatial_deflection: [5 mm]}, expect: 13 mm, from: Worked from 2.6 × 5}]
