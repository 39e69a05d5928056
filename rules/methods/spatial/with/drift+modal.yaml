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
