driving_amplification:
  title: Amplification at each borehole, at the longest fundamental period
  symbol: F_b,T
  formula: interpolate(longest_matching_period, surface_period, borehole_amplification, surface_point)
  tabulate: []
  source: &chosen
    document: lam2007
    at: §4.2
    evidence: derived
    basis: The paper takes surface motions from a soil column. The column that most amplifies the building's period is used.

carried_motion:
  title: Surface motion at the borehole that amplifies most
  symbol: a_soil
  unit: m/s^2
  valid:
    - when: assessing('site-response')
      else: The records are bedrock motions, but the building is at the surface. Add site-response to assess.
    - {when: "all(all(passes(site_response_holds), layer), borehole)", else: The site response may not be relied on.}
  formula: at_largest(trimmed_surface_samples, driving_amplification, borehole)
  assumptions: A surface motion ends when its bedrock motion does. That part of it is checked against the code's spectrum.
  source: *chosen

surface_motion:
  title: Acceleration at the foot of the building, before scaling
  replaces: records
  symbol: a_0
  unit: m/s^2
  branches:
    - {when: records_at == 'surface', formula: record_samples}
    - {when: records_at == 'bedrock', formula: carried_motion}
  source: {document: lam2007, at: §4.2, evidence: primary}
