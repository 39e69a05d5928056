model_3d_period_too_long_for_lateral_forces:
  title: The 3D model's period is too long for the lateral force method
  qualification: invalid
  concerns: [model_scale]
  when: not model_is_dynamic and period <= longest_static_period < model_period
  say: >-
    The 3D model has a period of {model_period}. That is too long for the lateral force method, whose limit is
    {longest_static_period}, so higher modes may matter. Give the results of a response spectrum case.
  source: {document: en1998-1, at: 4.3.3.2.1, evidence: derived, basis: "The limit is on the building's period, which its model shows better than a formula."}
  examples:
    - given: {model_is_dynamic: false, period: 0.6 s, longest_static_period: 1 s, model_period: 1.01 s}
      expect: true
      from: The condition
    - given: {model_is_dynamic: false, period: 0.6 s, longest_static_period: 1 s, model_period: 1 s}
      expect: false
      from: The condition
