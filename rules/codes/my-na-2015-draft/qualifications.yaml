plastic_clay_not_stated:
  title: The case does not say whether the site has thick plastic clay
  qualification: doubt
  concerns: [thick_plastic_clay]
  when: plastic_clay_is_unknown and 0.15 s <= site_period <= 1.0 s
  say: >-
    The site is taken to have under 10 m of clay or silt with a plasticity index above 50, but the case does not show
    that. More would change the spectrum. State thick_plastic_clay, or give the logged layers a plasticity_index (0 for
    sand).
  source: {document: looi2015, at: Note to Table 1, evidence: derived, basis: "Rock has no room for 10 m of clay, and above 1 s the clay changes nothing."}
  examples:
    - {given: {site_period: 0.15 s}, expect: true, from: The condition}
    - {given: {site_period: 0.149 s}, expect: false, from: The condition}
    - {given: {site_period: 1 s}, expect: true, from: The condition}
    - {given: {site_period: 1.01 s}, expect: false, from: The condition}
    - {given: {site_period: 0.5 s, declared_plastic_clay: false}, expect: false, from: The condition}

one_log_softer_than_mean:
  title: A borehole shows softer ground than the mean
  qualification: doubt
  concerns: [ground_type]
  when: >-
    not given(site_period) and not thick_plastic_clay and (site_period < 0.15 s <= borehole_period or site_period < 0.5
    s <= borehole_period)
  say: >-
    The ground type comes from the mean of the boreholes, but one of them alone gives a softer type, with a period of
    {borehole_period}. Confirm that the building does not stand on that part of the site.
  source: {document: looi2015, at: Table 1, evidence: derived, basis: The paper takes the mean over a site whose boreholes are alike.}
  examples:
    - {given: {reaches_rock: [true, true], borehole_period: [0.1 s, 0.15 s]}, expect: [false, true], from: The condition}
    - {given: {reaches_rock: [true, true], borehole_period: [0.1 s, 0.149 s]}, expect: false, from: The condition}
    - {given: {reaches_rock: [true, true], borehole_period: [0.15 s, 0.15 s]}, expect: false, from: The condition}
    - {given: {reaches_rock: [true, true], borehole_period: [0.48 s, 0.5 s]}, expect: [false, true], from: The condition}
    - {given: {reaches_rock: [true, true], borehole_period: [0.5 s, 0.5 s]}, expect: false, from: The condition}
    - {given: {reaches_rock: [true, true], borehole_period: [0.4 s, 0.499 s]}, expect: false, from: The condition}
