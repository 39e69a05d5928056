stated_period:
  title: Fundamental period that the case states
  symbol: T_stated
  unit: s
  formula: given_period
  source: {document: mechanics, evidence: derived, basis: The period given for the static method is that of the first mode.}

modal_periods_shorter_than_model:
  title: The modal periods are shorter than the model's
  qualification: departure
  concerns: [first_mode_displacement]
  when: given(first_modal_period) and first_modal_period < min(0.8 * longest_model_period, bilinear_corner_period)
  say: >-
    The first of the modal periods, {first_modal_period}, is over a fifth shorter than the {longest_model_period} of the
    case's own deflections or stiffnesses. The drift estimate uses the shorter, which lowers it.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.79 s, longest_model_period: 1 s, bilinear_corner_period: 1.5 s}
      expect: true
      from: The condition
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.8 s, longest_model_period: 1 s, bilinear_corner_period: 1.5 s}
      expect: false
      from: The condition
