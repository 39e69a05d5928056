# A bridge to two packs loads last, so these stand whichever other analysis the case holds.

drift_includes_torsion:
  title: The drifts are those of the edges
  replaces: drift
  type: boolean
  formula: "true"
  source: {document: mechanics, evidence: derived, basis: The model gives the greatest drift in the plan of each storey.}

elastic_deflection:
  title: Elastic deflection from the 3D model, under the design forces
  replaces: drift
  symbol: d_e,i
  unit: mm
  formula: model_scale * model_deflection
  source: &linear {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}
  examples: [{given: {model_scale: 1.5, model_deflection: [4 mm]}, expect: 6 mm, from: Worked from the formula}]

elastic_storey_drift:
  title: Elastic storey drift from the 3D model, under the design forces
  replaces: drift
  symbol: Δd_e,i
  unit: mm
  formula: model_scale * model_storey_drift
  source: *linear
  examples: [{given: {model_scale: 1.5, model_storey_drift: [4 mm]}, expect: 6 mm, from: Worked from the formula}]

drift_storey_shear:
  title: Storey shear that goes with the drifts
  replaces: drift
  symbol: V_d,i
  unit: kN
  formula: model_scale * model_shear
  assumptions: The stability coefficient takes the drift of the edge, which is on the safe side.
  source: *linear
  examples: [{given: {model_scale: 1.5, model_shear: [400 kN]}, expect: 600 kN, from: Worked from the formula}]
