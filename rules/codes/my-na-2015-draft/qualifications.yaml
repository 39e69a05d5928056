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
