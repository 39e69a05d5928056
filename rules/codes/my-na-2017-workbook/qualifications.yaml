assessments:
  all:
    # So that a blank cell in the site's own row stops the case, and cannot hide a departure.
    when: ground_type_is_compared
    optional: [site_ground_type, site_spectrum_ratio]

ground_type_is_compared:
  title: The case gives a ground type, and the site's own data give one too
  type: boolean
  formula: given(ground_type) and site_can_be_classed
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

site_can_be_classed:
  title: The site's own data give a ground type
  type: boolean
  branches:
    - {when: not (has_boreholes or given(site_period)), formula: "false"}
    - when: otherwise
      formula: >-
        (site_deposit == 'shallow' and logs_settle_deposit)
        or (site_deposit == 'deep' and (site_period_is_known or is_softest_deep_type))
  source: *read

site_spectrum_ratio:
  title: Least ratio of the spectrum used to that of the site's own data
  symbol: r_S
  where:
    S: soil_factor
    T_B: corner_period_b
    T_C: corner_period_c
    T_D: corner_period_d
    S_1: site_soil_factor
    T_B1: site_plateau_start
    T_C1: site_plateau_end
    T_D1: site_second_corner
  formula: (S / S_1) * min(1, (1 + 1.5 * T_B1 / T_B) / 2.5, T_C / T_C1, T_C * T_D / (T_C1 * T_D1))
  source:
    document: en1998-1
    at: 3.2.2.2
    evidence: derived
    basis: The two elastic spectra are compared on the plateau, where the site's plateau starts, and on each falling branch.
  examples:
    - given: &alike
        {soil_factor: 1.2, corner_period_b: 0.1 s, corner_period_c: 0.5 s, corner_period_d: 2 s,
         site_soil_factor: 1.5, site_plateau_start: 0.1 s, site_plateau_end: 0.4 s, site_second_corner: 2 s}
      expect: 0.8
      from: Worked by hand, 1.2 / 1.5
    - {given: {<<: *alike, corner_period_b: 0.2 s}, expect: 0.56, from: "Worked by hand, 0.8 × 1.75 / 2.5"}
    - {given: {<<: *alike, site_plateau_end: 1 s, site_second_corner: 1 s}, expect: 0.4, from: "Worked by hand, 0.8 × 0.5 / 1"}
    - {given: {<<: *alike, site_second_corner: 4 s}, expect: 0.5, from: "Worked by hand, 0.8 × 1 / 1.6"}

ground_type_below_site:
  title: the ground type gives less than the site's own data
  qualification: departure
  concerns: [ground_type]
  when: ground_type_is_compared and site_spectrum_ratio < 1
  say: >-
    The case gives ground type {ground_type} of a {deposit} deposit. The boreholes or the site period give type
    {site_ground_type} of a {site_deposit} deposit, whose spectrum is higher at some periods.
  source: &unsafe {document: mechanics, evidence: derived, basis: A lower spectrum understates the action.}
  examples:
    - {given: {ground_type_is_compared: true, site_spectrum_ratio: 0.999}, expect: true, from: Below}
    - {given: {ground_type_is_compared: true, site_spectrum_ratio: 1}, expect: false, from: Equal}

ground_type_firmer_than_short_logs:
  title: the ground type is firmer than the boreholes allow
  qualification: departure
  concerns: [ground_type]
  where: {T: site_period_lower_bound}
  when: >-
    given(ground_type) and has_boreholes and not site_can_be_classed and (
    (deposit == 'shallow' and any(log_is_deep, borehole))
    or (deposit == 'shallow' and ground_type == 'A' and any(soil_depth > greatest_rock_cover, borehole))
    or (deposit == 'deep' and deep_softness(ground_type) < deep_softness(deep_ground_type_at(T))))
  say: >-
    The case gives ground type {ground_type} of a {deposit} deposit. A log stops in soil, but the soil that is logged
    already makes the ground softer or deeper than that.
  source: {document: looi2015, at: Eq. 4, evidence: derived, basis: Soil below the end of a log can only lengthen the period.}

deep_softness:
  title: Softness of a deep ground type
  arguments: {letter: text}
  table:
    by: letter
    rows: [[A, 1], [B, 2], [C, 3], [D, 4], [E, 5]]
  source: {document: mechanics, evidence: derived, basis: The types of a deep deposit follow the order of their site periods.}
  examples:
    - {given: {letter: A}, expect: 1, from: The order}
    - {given: {letter: B}, expect: 2, from: The order}
    - {given: {letter: C}, expect: 3, from: The order}
    - {given: {letter: D}, expect: 4, from: The order}
    - {given: {letter: E}, expect: 5, from: The order}

ground_type_not_checked_by_site:
  title: the site's own data do not confirm the ground type
  qualification: doubt
  concerns: [ground_type]
  when: given(ground_type) and not site_can_be_classed and (has_boreholes or site_period_is_long)
  say: >-
    Ground type {ground_type} of a {deposit} deposit is used as given. A log stops in soil, or the site period is long
    for that type, so confirm it with the geotechnical engineer.
  source: *read

logs_differ_in_ground_type:
  title: the boreholes fall in more than one ground type
  qualification: doubt
  concerns: [ground_type]
  when: >-
    has_boreholes and site_can_be_classed and (
    (site_deposit == 'shallow' and any(log_shallow_type != site_ground_type, borehole))
    or (site_deposit == 'deep' and any(reaches_rock and not log_is_deep, borehole))
    or (site_deposit == 'deep' and not is_softest_deep_type
    and any(reaches_rock and deep_ground_type_at(borehole_period) != site_ground_type, borehole)))
  say: >-
    Taken together, the site's data give ground type {site_ground_type} of a {site_deposit} deposit, but one log alone
    gives another. That one may give greater actions, so check it too, with ground_type and deposit.
  source: *unsafe

acceleration_below_town:
  title: the acceleration is below that of the town
  qualification: departure
  concerns: [reference_acceleration]
  when: given(town) and reference_acceleration < town_acceleration
  say: The reference acceleration of {reference_acceleration} is below the {town_acceleration} that the workbook lists for {town}.
  source: *unsafe
  examples:
    - {given: {town: Northtown, reference_acceleration: 0.054 g, town_acceleration: 0.055 g}, expect: true, from: Below}
    - {given: {town: Northtown, reference_acceleration: 0.055 g, town_acceleration: 0.055 g}, expect: false, from: Equal}

shallow_ground_may_need_special_study:
  title: the ground may need a special study
  qualification: doubt
  concerns: [ground_type]
  when: has_boreholes and site_deposit == 'shallow' and sum(special_layer_thickness, layer) >= 10 m
  say: >-
    A log has 10 m or more of soil with a plasticity index above 40. If that is soft and wet, Eurocode 8 makes the ground
    type S1, which needs a special study.
  source: {document: en1998-1, at: Table 3.1, evidence: unverified}
  examples:
    - given: &plastic {has_boreholes: true, site_deposit: shallow, special_layer_thickness: [10 m]}
      expect: true
      from: On the limit
    - {given: {<<: *plastic, special_layer_thickness: [9.9 m]}, expect: false, from: Below it}
