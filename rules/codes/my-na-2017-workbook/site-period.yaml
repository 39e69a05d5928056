assessments:
  all:
    # So that a blank limit stops the case, and cannot hide a doubt.
    when: only_site_period_checks_ground
    optional: [site_period_is_long]

only_site_period_checks_ground:
  title: Only the site period can check the ground type
  type: boolean
  formula: given(ground_type) and given(site_period) and not site_can_be_classed
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

site_period_is_long:
  title: The site period is long for the ground type
  type: boolean
  formula: >-
    given(site_period)
    and ((ground_type == 'A' and site_period >= deep_a_period) or (ground_type == 'B' and site_period >= deep_b_period))
  source: {document: mechanics, evidence: derived, basis: A shallow deposit of type A or B is no softer than a deep one of that type.}
  examples:
    - {given: &limits {deep_a_period: 0.11 s, deep_b_period: 0.44 s, ground_type: A, site_period: 0.11 s}, expect: true, from: On the limit}
    - {given: {<<: *limits, ground_type: B}, expect: false, from: Within the limit}
    - {given: {<<: *limits, ground_type: B, site_period: 0.44 s}, expect: true, from: On the limit}
