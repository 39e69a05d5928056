modal_periods_shorter_than_stated:
  title: The modal periods are shorter than the period given
  qualification: departure
  concerns: [first_mode_displacement]
  when: >-
    given(first_modal_period) and first_modal_period < 0.8 * stated_period and first_modal_period <
    bilinear_corner_period
  say: >-
    The first of the modal periods, {first_modal_period}, is over a fifth shorter than the period that the case gives
    for this direction. The drift estimate uses the shorter, which lowers it.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.79 s, stated_period: 1 s, bilinear_corner_period: 1.5 s}
      expect: true
      from: The condition
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.8 s, stated_period: 1 s, bilinear_corner_period: 1.5 s}
      expect: false
      from: The condition

modal_periods_very_short:
  title: The modal periods are very short
  qualification: doubt
  concerns: [first_mode_displacement]
  when: first_modal_period < building_height / 150 m/s
  say: >-
    The first period is under 1 s for each 150 m of height, which is far stiffer than other buildings. A short period
    lowers the drift estimate.
  source: {document: mechanics, evidence: derived, basis: A model that is too stiff makes the drift look safe.}
  examples:
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.39 s, building_height: 60 m}
      expect: true
      from: The condition
    - given: {second_modal_period: 0.2 s, third_modal_period: 0.1 s, first_modal_period: 0.4 s, building_height: 60 m}
      expect: false
      from: The condition
