# The annex has ground types of its own, so the Eurocode's are not held against the logs.
assessments:
  all: {drop: [ground_type_stands]}

checked_ground_type: {title: Ground type entered, type: text, supplied: code}

rock_spectrum_on_soil:
  title: The spectrum is for rock, but the site is on soil
  qualification: departure
  concerns: [soil_factor]
  when: known_site_period > 0.2 s and soil_factor <= 1
  say: >-
    The spectrum entered has a soil factor of {soil_factor}, as one for rock has, but the site period of
    {known_site_period} is that of soil. Take the annex's spectrum for this ground.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {known_site_period: 0.21 s, soil_factor: 1}, expect: true, from: The condition}
    - {given: {known_site_period: 0.2 s, soil_factor: 1}, expect: false, from: The condition}
    - {given: {known_site_period: 0.21 s, soil_factor: 1.01}, expect: false, from: The condition}

plateau_short_for_soil:
  title: The spectrum does not seem to suit the soil
  qualification: doubt
  concerns: [corner_period_c]
  when: known_site_period >= 0.5 s and corner_period_c < 0.4 s and soil_factor > 1
  say: >-
    The plateau of the spectrum entered ends at {corner_period_c}, well short of the site period of {known_site_period}.
    Check that it is the annex's spectrum for this ground.
  source: {document: mechanics, evidence: derived, basis: Deep or soft soil lengthens the plateau of a spectrum.}
  examples:
    - {given: {known_site_period: 0.5 s, corner_period_c: 0.39 s, soil_factor: 1.01}, expect: true, from: The condition}
    - {given: {known_site_period: 0.49 s, corner_period_c: 0.39 s, soil_factor: 1.4}, expect: false, from: The condition}
    - {given: {known_site_period: 0.5 s, corner_period_c: 0.4 s, soil_factor: 1.4}, expect: false, from: The condition}
    - {given: {known_site_period: 0.5 s, corner_period_c: 0.39 s, soil_factor: 1}, expect: false, from: The condition}
