axes:
  matching_point: {title: Period, count: 150, bulk: true}

# The time-history method defines these.
driven_period: {title: Period of the model that the records drive, unit: s, supplied: case}
yielding_period: {title: Initial period of the yielding system, unit: s, supplied: case}

matching_period:
  title: Fundamental period for matching the records
  symbol: T_m
  unit: s
  branches:
    - {when: assessing('time-history'), formula: driven_period}
    - {when: has_stick and not assessing('time-history'), label: from the stick model, formula: stick_period}
    - {when: otherwise, label: from the case, formula: given_period}
  source: {document: mechanics, evidence: derived, basis: The records must suit the model that they drive.}

second_matching_period:
  title: Period of the second model, where there are two
  symbol: T_m2
  unit: s
  branches:
    - {when: available(yielding_period), formula: yielding_period}
    - {when: otherwise, formula: matching_period}
  source: {document: mechanics, evidence: derived, basis: The records must suit both the stick and the yielding system.}

matching_from:
  title: Shortest period of the matching range
  tabulate: []
  symbol: T_from
  unit: s
  formula: 0.2 * smallest(min(matching_period, second_matching_period), direction)
  source: &range
    document: en1998-1
    at: 3.2.3.1.2(4)
    evidence: single
    basis: The EzGM library.
  notes: Lam et al. 2007 ask for compatible spectra but set no range or tolerance, so those of EN 1998-1 are used under every code.
  examples:
    - {given: {matching_period: [1 s, 0.5 s]}, expect: 0.1 s, from: 3.2.3.1.2(4)}

longest_matching_period:
  title: Longest fundamental period
  tabulate: []
  symbol: T_m,max
  unit: s
  formula: largest(max(matching_period, second_matching_period), direction)
  source: {document: mechanics, evidence: derived, basis: One set of records serves both directions.}

matching_to:
  title: Longest period of the matching range
  symbol: T_to
  unit: s
  where: {T: longest_matching_period}
  valid: [{when: T <= longest_spectrum_period, else: The building's period lies beyond the code's spectrum.}]
  formula: min(2 * T, longest_spectrum_period)
  warn:
    - when: 2 * T > longest_spectrum_period
      say: The code's spectrum ends before twice the building's period, so the records are matched only as far as it goes.
  source: *range
  examples:
    - {given: {longest_matching_period: 1 s, longest_spectrum_period: 4 s}, expect: 2 s, from: 3.2.3.1.2(4)}

matched_period:
  title: Periods of the matching range
  symbol: T_k
  unit: s
  formula: matching_from * (matching_to / matching_from)**((index(matching_point) - 1) / 149)
  source: {document: mechanics, evidence: derived, basis: 150 periods in equal ratios.}

surface_motion:
  title: Acceleration at the foot of the building, before scaling
  symbol: a_0
  unit: m/s^2
  valid:
    - when: records_at == 'surface'
      else: The records are bedrock motions, but the building is at the surface. Add site-response to assess.
  formula: record_samples
  source: {document: lam2007, at: §4.2, evidence: primary}

target_acceleration:
  title: Target spectrum
  symbol: S_target
  unit: m/s^2
  formula: elastic_acceleration(matched_period)
  source: {document: lam2007, at: §4.2, evidence: primary}

matched_spectrum:
  title: Spectra of the records over the matching range
  procedure: oscillator.spectrum
  method: Exact integration at 5 % damping, at 150 periods in equal ratios.
  inputs:
    acceleration: {value: surface_motion, unit: m/s^2, over: record_sample}
    time_step: {value: record_time_step, unit: s}
    periods: {value: matched_period, unit: s, over: matching_point}
    damping: {value: "0.05"}
  outputs:
    matched_acceleration: {name: acceleration, title: Spectral acceleration over the range, symbol: PSA_k, unit: m/s^2, over: matching_point}
  source: &exact {document: lam2007, at: §2.1, evidence: derived, basis: The equation of motion has an exact solution over each step.}

shown_spectrum:
  title: Spectra of the surface motions at close periods
  procedure: oscillator.spectrum
  method: Exact integration at 5 % damping.
  inputs:
    acceleration: {value: surface_motion, unit: m/s^2, over: record_sample}
    time_step: {value: record_time_step, unit: s}
    periods: {value: spectrum_period, unit: s, over: drawn_period}
    damping: {value: "0.05"}
  outputs:
    shown_acceleration: {name: acceleration, title: Spectral acceleration at the surface, symbol: PSA_s, unit: m/s^2, over: drawn_period}
  source: *exact

record_scaling:
  title: Scaling of the records
  input: site.record_scaling
  choices: [as-given, to-spectrum]
  default: as-given
  help: With to-spectrum, the factors are worked out so that the set is compatible with the code's spectrum.
  refuse:
    - when: record_scaling == 'to-spectrum' and given(entered_record_scale) and records_at == 'surface'
      say: to-spectrum works out every factor, so no record may have a scale of its own.
  source: {document: mechanics, evidence: derived, basis: Records are not altered unless the case asks.}

fitted_scale:
  title: Factor that best fits each record to the target
  tabulate: []
  symbol: s_fit
  formula: exp(mean(ln(target_acceleration / matched_acceleration), matching_point))
  source: {document: lam2007, at: §4.2, evidence: derived, basis: It gives the least squared error in the logarithm of the spectrum.}

least_spectrum_ratio:
  title: Least share of the target that the mean spectrum must reach
  symbol: r_req
  unit: "%"
  formula: "0.9"
  source: &ratio {document: en1998-1, at: 3.2.3.1.2(4), evidence: secondary, basis: The EzGM library and Iervolino et al. 2008.}

spectrum_lift:
  title: Factor that lifts the fitted mean to the least share of the target
  symbol: s_lift
  formula: least_spectrum_ratio * largest(target_acceleration / mean(fitted_scale * matched_acceleration, record), matching_point)
  source: {document: lam2007, at: §4.2, evidence: derived, basis: The lowest point of the mean spectrum decides.}

common_scale:
  title: Factor common to all the records
  symbol: s_all
  formula: max(1, spectrum_lift)
  source: {document: lam2007, at: §4.2, evidence: derived, basis: "The fitted records are raised if need be, and never lowered."}

record_scale:
  title: Scale factor of each record
  symbol: s
  branches:
    - {when: record_scaling == 'as-given' and records_at == 'surface', formula: entered_record_scale}
    - {when: record_scaling == 'as-given' and records_at == 'bedrock', label: already scaled on rock, formula: "1"}
    - {when: record_scaling == 'to-spectrum', formula: common_scale * fitted_scale}
  warn:
    - when: record_scaling == 'to-spectrum' and not 0.2 <= record_scale <= 5
      say: A record is scaled by more than five times, up or down. One from a nearer scenario would suit the site better.
  source: &scaled {document: lam2007, at: §4.2, evidence: derived, basis: The paper asks for spectra that suit the hazard and gives no way to scale them.}

mean_spectrum_ratio:
  title: Mean scaled spectrum over the target
  symbol: r_k
  unit: "%"
  formula: mean(record_scale * matched_acceleration, record) / target_acceleration
  source: *ratio

lowest_spectrum_ratio:
  title: Lowest ratio of the mean spectrum to the target
  symbol: r_min
  unit: "%"
  formula: smallest(mean_spectrum_ratio, matching_point)
  source: *ratio

highest_spectrum_ratio:
  title: Highest ratio of the mean spectrum to the target
  symbol: r_high
  unit: "%"
  formula: largest(mean_spectrum_ratio, matching_point)
  warn:
    - when: highest_spectrum_ratio > 2
      say: The mean spectrum is over twice the target at some periods, so the response there is much overstated.
  source: *scaled

figures:
  records_against_target:
    title: Scaled spectra against the target, 5 % damping
    after: lowest_spectrum_ratio
    x: {label: Period, unit: s, log: true}
    y: {label: Acceleration, unit: m/s^2}
    series:
      - {label: mean, x: spectrum_period, y: "mean(record_scale * shown_acceleration, record)", along: drawn_period}
      - {label: target, x: spectrum_period, y: elastic_acceleration(spectrum_period), along: drawn_period, style: dashed}
      - {label: records, x: spectrum_period, y: record_scale * shown_acceleration, along: drawn_period, style: thin}
      - {label: matched from, x: matching_from, style: vertical}
      - {label: matched to, x: matching_to, style: vertical}
