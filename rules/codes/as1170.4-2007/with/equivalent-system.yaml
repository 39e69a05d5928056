model_period_beyond_standard:
  title: The model's period is beyond the standard
  qualification: invalid
  concerns: [design_hazard]
  when: effective_period > longest_spectrum_period
  say: >-
    The case's deflections or stiffnesses give a period of {effective_period}. AS 1170.4 does not cover a period above
    {longest_spectrum_period}.
  source:
    document: mechanics
    evidence: derived
    basis: Two sources disagree, and the one that keeps the building within the standard is used.
  examples:
    - {given: {effective_period: 5.1 s}, expect: true, from: The condition}
    - {given: {effective_period: 5 s}, expect: false, from: The condition}
