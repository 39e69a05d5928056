rock_class_with_soil_period:
  title: The site class is rock, but the site period is that of soil
  qualification: departure
  concerns: [site_class]
  when: >-
    given(site_class) and site_class in ('Ae', 'Be') and given(site_period) and site_period > 0.2 s and
    firmest_possible_class == 'Ae'
  say: >-
    The site class given is one of rock, but the site period of {site_period} is that of soil, which would raise the
    demand.
  source:
    document: mechanics
    evidence: derived
    basis: Rock has no more than 3 m of soil over it, and even very soft soil of that depth has a period under 0.2 s.
  examples:
    - {given: {site_class: Be, site_period: 0.21 s}, expect: true, from: The condition}
    - {given: {site_class: Be, site_period: 0.2 s}, expect: false, from: The condition}
