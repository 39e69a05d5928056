assessments:
  drift:
    required: [model_analysis_permitted, model_has_accidental_torsion, model_scale]
    optional: [model_drift_agreement]
    drop: [static_method_permitted]
    not_checked:
      - >-
        The 3D model itself. Taken on trust: its layout, supports and cracked stiffness, its accidental eccentricity,
        and that its drifts are the greatest in plan and come from the same load case as its shears.
  static:
    when: model_stands_in
    required: [model_analysis_permitted, model_has_accidental_torsion, model_force_scale, model_base_shear]
    drop: [static_method_permitted]
    not_checked:
      - >-
        The member actions of the 3D model. Design for them, multiplied by the factor on the member actions.
        Where the code does not permit static analysis, the static actions are for comparison only.

model_stands_in:
  title: The model gives a response spectrum analysis in every direction
  type: boolean
  formula: all(available(model_analysis) and model_is_dynamic, direction)
  source: &dynamic {document: lam2007, at: §4.1, evidence: derived, basis: A code's demand for dynamic analysis is met by a response spectrum analysis.}

model_analysis_permitted:
  title: The model's analysis is one that the code permits
  criterion: true
  check: (not model_is_dynamic and passes(static_method_permitted)) or (model_is_dynamic and passes(model_enough_modes))
  says:
    fail: >-
      The code does not permit the model's analysis here. Give the results of a response spectrum case, with modes that
      hold 90 % of the mass.
  source: *dynamic
  examples:
    - {given: {model_analysis: [static], static_method_permitted: pass}, expect: pass, from: The condition}
    - {given: {model_analysis: [static], static_method_permitted: fail, model_enough_modes: pass}, expect: fail, from: The condition}
    - {given: {model_analysis: [response-spectrum], static_method_permitted: fail, model_enough_modes: pass}, expect: pass, from: The condition}
    - {given: {model_analysis: [response-spectrum], static_method_permitted: pass, model_enough_modes: fail}, expect: fail, from: The condition}
