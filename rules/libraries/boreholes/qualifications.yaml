known_site_period:
  title: Site period, or the least that the logs allow
  symbol: T_S,known
  unit: s
  branches:
    - {when: given(site_period), formula: site_period}
    - {when: otherwise, formula: site_period_lower_bound}
  source: {document: mechanics, evidence: derived, basis: A log that stops in soil still shows that the period is at least this long.}

site_period_shorter_than_logs:
  title: The site period is shorter than the boreholes'
  qualification: departure
  concerns: [site_period]
  when: given(site_period) and has_boreholes and site_period < 0.9 * site_period_lower_bound
  say: >-
    The site period given is over 10 % shorter than the logged soil alone would make it, which is
    {site_period_lower_bound}.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {site_period: 0.89 s, has_boreholes: true, site_period_lower_bound: 1 s}, expect: true, from: The condition}
    - {given: {site_period: 0.9 s, has_boreholes: true, site_period_lower_bound: 1 s}, expect: false, from: The condition}
