sections:
  drift_forces: {title: Period of the deflections, order: 290, steps: [effective_period]}
  drift: {packs: [drift], steps: [design_deflection, storey_drift_ratio, p_delta, drift_limit, required_separation, separation]}
folded: [drift_storey_shear, elastic_storey_drift]
at_least: [separation]
actions:
  design_deflection: {title: Greatest design deflection}
