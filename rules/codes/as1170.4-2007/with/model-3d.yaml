model_floor_ratio:
  title: The model's base shear over the least allowed in static analysis
  symbol: r_V
  formula: model_scale * first(model_shear, storey) / base_shear_floor
  source: &choice
    document: as1170.4
    at: Cl 6.2.3, Section 7
    evidence: derived
    basis: Scaling is not known to be a rule of Section 7. Many engineers do it, and it is the safer choice.
  examples:
    - {given: {model_scale: 1.5, model_shear: [600 kN], base_shear_floor: 1000 kN}, expect: 0.9, from: Worked from the formula}

model_force_scale:
  title: Factor on the member actions of the model
  replaces: model-3d
  symbol: c_F
  formula: model_scale * max(1, 1 / model_floor_ratio)
  warn:
    - when: model_floor_ratio < 1
      say: >-
        The base shear of the model's response spectrum case is below the least that is allowed in a static analysis.
        The factor on its member actions brings it up to that, which is a choice for the project. Drifts are not scaled
        for it.
  source: *choice
  examples:
    - {given: {model_scale: 1.1, model_floor_ratio: [0.8, 1.1]}, expect: [1.375, 1.1], from: Worked from the formula}
