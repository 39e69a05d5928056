assessments:
  all:
    when: site_period_is_bounded_only
    optional: [site_period_lower_bound]

borehole_period:
  title: Site period at each borehole
  symbol: T_S,b
  unit: s
  formula: 4 * soil_depth / average_velocity
  source: {document: looi2015, at: Eq. 4, evidence: primary}
  warn:
    - when: not reaches_rock
      say: A log does not reach rock, so its period is only a lower bound, and the site is not classified from it.
  examples:
    - {given: {layer_thickness: [10 m, 20 m], layer_velocity: [100 m/s, 400 m/s]}, expect: 0.6 s, from: Worked separately}

mean_borehole_period:
  title: Mean site period of the boreholes
  symbol: T_S,mean
  unit: s
  valid:
    - when: all(reaches_rock, borehole)
      else: >-
        A log does not reach rock, so the boreholes give only a lower bound on the site period. Extend the log to
        rock, or give site.period.
  formula: mean(borehole_period, borehole)
  source: {document: looi2015, at: §3.2, evidence: primary}
  examples:
    - {given: {borehole_period: [0.4 s, 0.7 s], reaches_rock: [true, true]}, expect: 0.55 s, from: Worked separately}
    - {given: {borehole_period: [0.4 s, 0.7 s], reaches_rock: [true, false]}, expect: not-applicable, from: A lower bound}
    - {given: {borehole_period: [0.4 s, 0.7 s]}, expect: not-assessed, from: No favourable default}

site_period:
  title: Site period
  symbol: T_S
  unit: s
  input: site.period
  min: 0 s
  plausible: [0 s, 3 s]
  otherwise: mean_borehole_period
  help: The small-strain natural period of the soil above rock. For logs in a file, give the depth of rock as rock_at.
  example: 0.5 s
  source: {document: looi2015, at: §3.2, evidence: primary}
  warn:
    - when: given(site_period) and has_boreholes
      say: The site period is the one given, not the mean of the boreholes.

borehole_count:
  title: Number of boreholes
  symbol: n_b
  formula: count(borehole)
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

has_boreholes:
  title: The case has borehole logs
  type: boolean
  formula: available(borehole_count)
  source: *read

site_period_is_bounded_only:
  title: The site period has only a lower bound
  type: boolean
  formula: has_boreholes and not given(site_period) and any(given(reaches_rock) and not reaches_rock, borehole)
  source: &bound
    document: looi2015
    at: Eq. 4
    evidence: derived
    basis: Soil below the end of a log can only lengthen the period, and so the mean.

site_period_lower_bound:
  title: Lower bound on the site period
  symbol: T_S,min
  unit: s
  formula: mean(borehole_period, borehole)
  source: *bound
