assessments:
  hazard:
    when: spectral_hazard_is_asked
    required: [rate_factor, recurrence_constant, uniform_hazard_acceleration]
    optional:
      - recalculated_plateau
      - published_plateau
      - recalculated_long_acceleration
      - published_long_acceleration
      - minimum_peak_ground_acceleration
      - notional_peak_ground_acceleration
      - effective_peak_ground_acceleration
      - hazard_curve_acceleration
      - return_period_factor
      - rare_return_period_factor
      - standard_rare_factor
      - recovered_return_period
      - mean_hazard_magnitude
      - mean_hazard_distance
      - large_event_share
      - extrapolated_share
      - suited_models

spectral_hazard_is_asked:
  title: The case asks for spectra
  type: boolean
  formula: given(hazard_model_name) or not attenuation_is_given
  source: {document: lam2016, at: Appendix, evidence: primary}

uniform_hazard:
  title: Uniform hazard spectra
  procedure: hazard.level_at_return_period
  method: >-
    The rate at which an acceleration is exceeded is the sum, over every bin and ring, of the rate of earthquakes times
    the chance that one exceeds it. The acceleration whose rate is one in the return period is found by Brent's method.
  inputs:
    rate: &rate {value: scenario_rate, unit: 1/yr, over: &scenarios [magnitude_bin, ring]}
    median: {value: median_motion, unit: g, over: *scenarios}
    sigma: {value: motion_scatter, over: *scenarios}
    truncation: &truncation {value: scatter_truncation, optional: true}
    return_period: {value: hazard_return_period, unit: yr, over: hazard_return_period}
  outputs:
    uniform_hazard_acceleration:
      name: level
      title: Uniform hazard spectral acceleration
      symbol: RSA^*
      unit: g
      over: hazard_return_period
      if_none: >-
        Earthquakes above the least magnitude are rarer than a return period that was asked for. Lower min_magnitude, or
        leave out the shortest of return_periods.
  source: &a2f {document: lam2016, at: "Eqs 4, A2f, A2g", evidence: primary}
  assumptions:
    - A return period is the reciprocal of the yearly rate of exceedance.
    - The scatter of the motion is not cut off unless the case sets a limit, which then applies on both sides.
    - Each ground-motion model is summed alone. Where one value is needed, the largest is taken; none is weighted.

anchor_median:
  title: Median at the anchor periods
  symbol: RSA_med,a
  unit: g
  formula: at(median_motion, hazard_period, anchor_period)
  source: &section5 {document: lam2016, at: §5, evidence: primary}

anchor_scatter:
  title: Standard deviation at the anchor periods
  tabulate: []
  symbol: σ_ln,a
  formula: at(motion_scatter, hazard_period, anchor_period)
  source: *section5

hazard_curves:
  title: Hazard curves
  procedure: hazard.level_at_return_period
  method: The same sum as for the uniform hazard spectra, at the anchor periods and over a range of return periods.
  inputs:
    rate: *rate
    median: {value: anchor_median, unit: g, over: *scenarios}
    sigma: {value: anchor_scatter, over: *scenarios}
    truncation: *truncation
    return_period: {value: curve_return_period, unit: yr, over: curve_point}
  outputs:
    hazard_curve_acceleration:
      name: level
      title: Spectral acceleration on the hazard curve
      symbol: RSA_c
      unit: g
      over: curve_point
      if_none: Earthquakes above the least magnitude are rarer than the shortest of curve_return_periods.
  source: *a2f

return_period_factor:
  title: Return period factor, relative to 500 years
  tabulate: []
  symbol: K_p
  formula: hazard_curve_acceleration / at(hazard_curve_acceleration, curve_point, 500 yr)
  source: {document: lam2016, at: "§4.1, Fig. 5", evidence: primary}
  notes: The paper names no base. That of AS 1170.4, 500 years, is taken, so that the two can be compared.

rare_return_period_factor:
  title: Return period factor at 0.3 s for 2475 years
  tabulate: []
  symbol: K_p,2475
  formula: largest(at(at(return_period_factor, curve_point, 2475 yr), anchor_period, 0.3 s), hazard_model)
  source: &fig5 {document: lam2016, at: "§4.1, Fig. 5", evidence: primary}

standard_rare_factor:
  title: Return period factor of AS 1170.4 for 2500 years
  symbol: k_p,2500
  formula: listed_probability_factor(2500 yr)
  source: *fig5

recalculated_plateau:
  title: Recalculated acceleration at 0.3 s for 2475 years
  tabulate: []
  symbol: RSA_0.3
  unit: g
  formula: largest(at(at(hazard_curve_acceleration, curve_point, 2475 yr), anchor_period, 0.3 s), hazard_model)
  source: *section5
  notes: >-
    The paper states no depth, standard deviation, kappa or source velocity, so agreement with its 0.25 g shows only that the two are consistent. Plausible choices give 0.15 g to 0.31 g.

published_plateau:
  title: Published acceleration at 0.3 s for 2475 years, Peninsular Malaysia
  symbol: RSA_pub
  unit: g
  formula: minimum_acceleration(0.3 s, 2475 yr)
  source: {document: lam2016, at: Eq. 6a, evidence: primary}

recalculated_long_acceleration:
  title: Recalculated acceleration at 1 s for 2475 years
  tabulate: []
  symbol: RSA_1.0
  unit: g
  formula: largest(at(at(hazard_curve_acceleration, curve_point, 2475 yr), anchor_period, 1 s), hazard_model)
  source: *section5

published_long_acceleration:
  title: Published envelope at 1 s for 2475 years, Peninsular Malaysia
  symbol: RSA_pub,1.0
  unit: g
  formula: minimum_acceleration(1 s, 2475 yr)
  source: {document: lam2016, at: Eq. 6b, evidence: primary}

ground_acceleration_from_plateau:
  title: Effective peak ground acceleration of a plateau
  symbol: EPGA
  unit: g
  arguments: {RSA: g}
  formula: RSA / 2.5
  source: *section5
  examples: [{given: {RSA: 0.25 g}, expect: 0.1 g, from: §5}]

effective_peak_ground_acceleration:
  title: Effective peak ground acceleration
  tabulate: []
  symbol: a_e
  unit: g
  formula: ground_acceleration_from_plateau(at(uniform_hazard_acceleration, hazard_period, 0.3 s))
  source: *section5

minimum_peak_ground_acceleration:
  title: Effective peak ground acceleration for 2475 years
  symbol: a_e,2475
  unit: g
  formula: ground_acceleration_from_plateau(recalculated_plateau)
  source: *section5

notional_peak_ground_acceleration:
  title: Effective peak ground acceleration for a notional 475 years
  symbol: a_e,475
  unit: g
  formula: (2 / 3) * minimum_peak_ground_acceleration
  source: *section5
  notes: The notional value is a convention. The value worked out for a true 475 years is lower.
  examples: [{given: {recalculated_plateau: 0.25 g}, expect: 0.07 g, within: 5 %, from: §5}]

figures:
  uniform_hazard_spectra:
    title: Uniform hazard spectra on rock, 5 % damping
    after: uniform_hazard_acceleration
    each: hazard_return_period
    sample: {name: T, unit: s, from: "first(hazard_period, hazard_period)", to: "last(hazard_period, hazard_period)"}
    x: {label: Period, unit: s}
    y: {label: Spectral acceleration, unit: g}
    series:
      - {label: recalculated, x: hazard_period, y: uniform_hazard_acceleration, along: hazard_period, style: marked}
      - {label: minimum of Lam et al. 2016, x: T, y: "minimum_acceleration(T, hazard_return_period)", style: dashed}
  median_motions:
    title: Median ground motion in the greatest magnitude bin
    after: anchor_median
    each: anchor_period
    x: {label: Distance to the earthquake, unit: km, log: true}
    y: {label: Spectral acceleration, unit: g, log: true}
    series:
      - {x: hypocentral_distance, y: "last(anchor_median, magnitude_bin)", along: ring}
  hazard_curves:
    title: Hazard curves
    after: hazard_curve_acceleration
    each: anchor_period
    x: {label: Return period, unit: yr, log: true}
    y: {label: Spectral acceleration, unit: g}
    series:
      - {x: curve_return_period, y: hazard_curve_acceleration, along: curve_point, style: marked}
  return_period_factors:
    title: Return period factors
    after: return_period_factor
    each: anchor_period
    x: {label: Return period, unit: yr, log: true}
    y: {label: Factor on the 500-year value}
    series:
      - {label: recalculated, x: curve_return_period, y: return_period_factor, along: curve_point, style: marked}
      - {label: AS 1170.4, x: curve_return_period, y: listed_probability_factor(curve_return_period), along: curve_point, style: points}
  ground_accelerations:
    title: Effective peak ground acceleration
    after: effective_peak_ground_acceleration
    x: {label: Return period, unit: yr, log: true}
    y: {label: Ground acceleration, unit: g}
    series:
      - label: recalculated
        x: curve_return_period
        y: ground_acceleration_from_plateau(at(hazard_curve_acceleration, anchor_period, 0.3 s))
        along: curve_point
        style: marked
      - {label: notional 475 years, x: 475 yr, y: notional_peak_ground_acceleration, style: points}
