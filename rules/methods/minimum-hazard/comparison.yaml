axes:
  compared_period: {title: Compared period, made_by: compared_periods, bulk: true}
  shortfall: {title: Shortfall, made_by: shortfalls}

assessments:
  minimum-hazard:
    required: [minimum_hazard_met]
    optional:
      - compared_return_period
      - rock_plateau_start
      - last_compared_period
      - periods_below_minimum
      - governing_minimum_period
    not_checked:
      - Periods shorter than the start of the code's plateau are not compared, since the minimum has no rising branch.

# A code supplies these in its with/minimum-hazard.yaml.
rock_acceleration: {title: Spectral acceleration on rock, arguments: {T: s}, unit: g, supplied: code}
rock_hazard_level: {title: Level of the code's hazard, choices: [ordinary, intermediate, rare], supplied: code}
rock_plateau_start: {title: Start of the plateau on rock, unit: s, supplied: code}
rock_second_corner: {title: Second corner period on rock, unit: s, supplied: code}

level_of_return_period:
  title: Hazard level
  type: text
  arguments: {T_R: yr}
  branches:
    - {when: T_R <= 500 yr, formula: "'ordinary'"}
    - {when: 500 yr < T_R < 2475 yr, formula: "'intermediate'"}
    - {when: 2475 yr <= T_R <= 2500 yr, formula: "'rare'"}
    - {when: T_R > 2500 yr, outside: The paper gives no minimum for a return period above 2500 years.}
  source: {document: lam2016, at: §5, evidence: derived, basis: 500 and 2500 years are the usual roundings of 475 and 2475.}
  notes: Ordinary is a return period of up to 500 years, rare is 2475 to 2500 years, and intermediate lies between.

compared_return_period:
  title: Return period of the minimum
  symbol: T_R,min
  unit: yr
  branches:
    - {when: "rock_hazard_level == 'ordinary'", formula: 475 yr}
    - {when: otherwise, formula: 2475 yr}
  warn:
    - when: rock_hazard_level == 'intermediate'
      say: >-
        The code's hazard level lies between the paper's 475 and 2475 years. It is compared with the 2475-year minimum, which
        is the stricter.
  source: {document: lam2016, at: "Eqs 6, 7", evidence: derived, basis: "The paper gives two levels, so the next one up is taken."}

compared_second_corner:
  title: Second corner period of the minimum
  symbol: T_2,min
  unit: s
  input: site.minimum_second_corner_period
  min: 0.3 s
  max: 5 s
  plausible: [1 s, 3 s]
  help: The paper leaves it open. Eq. 8 of Lam et al. 2007 gives 1.5 s for magnitude 7.

last_compared_period:
  title: Longest period compared
  symbol: T_end
  unit: s
  branches:
    - {when: given(compared_second_corner), formula: longest_spectrum_period}
    - {when: otherwise, formula: rock_second_corner}
  warn:
    - when: last_compared_period < longest_spectrum_period
      say: >-
        The code's spectrum is compared only up to its second corner period, since Lam et al. 2016 set no minimum for
        displacement. To compare the rest, give site.minimum_second_corner_period.
  source: {document: lam2016, at: §5, evidence: derived, basis: Its spectra cover acceleration and velocity only.}

required_acceleration:
  title: Minimum to be met
  symbol: RSA_req
  arguments: {T: s}
  unit: g
  where: {T_R: compared_return_period, T_2: compared_second_corner}
  branches:
    - {when: given(T_2), formula: "capped_minimum_acceleration(T, T_R, T_2)"}
    - {when: otherwise, formula: "minimum_acceleration(T, T_R)"}
  source: &minimum {document: lam2016, at: "Eqs 6, 7", evidence: primary}

compared_periods:
  title: Periods compared
  procedure: shortfall.periods
  method: Both ends of the range, the corners of the minimum, and every multiple of 0.005 s between.
  valid: [{when: rock_plateau_start < last_compared_period, else: The code's spectrum leaves no periods to compare.}]
  inputs:
    first: {value: rock_plateau_start, unit: s}
    last: {value: last_compared_period, unit: s}
    step: {value: 0.005 s, unit: s}
    corner: {value: compared_second_corner, unit: s, optional: true}
  outputs:
    compared_period: {name: periods, title: Period compared, symbol: T_k, unit: s, over: compared_period}
  source: &search {document: mechanics, evidence: derived, basis: Both spectra are smooth between their corners.}

minimum_ratio:
  title: Ratio of the minimum to the code's spectrum
  symbol: r_RSA
  formula: required_acceleration(compared_period) / rock_acceleration(compared_period)
  source: *minimum

minimum_hazard_met:
  title: The code's rock spectrum reaches the minimum
  criterion: true
  unit: g
  check: required_acceleration(governing_minimum_period) <= rock_acceleration(governing_minimum_period)
  says:
    fail: >-
      The code's hazard is lower than uniform seismicity alone would give. The code minimum-lam2016 applies the minimum
      as a separate load case.
  source: {document: lam2016, at: "§1, §5", evidence: primary}

shortfalls:
  title: Periods at which the code falls short
  procedure: shortfall.ranges
  method: Each run of periods with a ratio above 1. Its ends are found on a straight line between neighbouring periods.
  inputs:
    period: {value: compared_period, unit: s, over: compared_period}
    ratio: {value: minimum_ratio, over: compared_period}
  outputs:
    periods_below_minimum: {name: words, title: Periods below the minimum, type: text}
    governing_minimum_period: {name: worst, title: First period at which the code is lowest against the minimum, symbol: T_gov, unit: s}
    shortfall_start: {name: start, title: Start of a shortfall, symbol: T_from, unit: s, over: shortfall}
    shortfall_end: {name: end, title: End of a shortfall, symbol: T_to, unit: s, over: shortfall}
  source: *search

figures:
  minimum_comparison:
    title: The code's spectrum on rock against the minimum, 5 % damping
    after: minimum_hazard_met
    sample: {name: T, unit: s, from: rock_plateau_start, to: last_compared_period}
    x: {label: Period, unit: s}
    y: {label: Spectral acceleration, unit: g}
    series:
      - {label: "code, on rock", x: T, y: rock_acceleration(T)}
      - {label: minimum, x: T, y: required_acceleration(T), style: dashed}
      - {label: governing period, x: governing_minimum_period, style: vertical}
