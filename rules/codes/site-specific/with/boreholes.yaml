spectrum_low_at_site_period:
  title: The spectrum does not seem to suit the soil
  qualification: doubt
  concerns: [spectrum_point_acceleration]
  when: >-
    spectrum_origin == 'table' and known_site_period >= 0.5 s and elastic_acceleration(known_site_period) < 0.5 *
    largest(spectrum_point_acceleration, spectrum_point)
  say: >-
    The site period is {known_site_period}, but the spectrum has fallen to under half its peak there, as one for rock
    would. Soil amplifies the shaking near its own period. Check that the spectrum is for this site.
  source: {document: mechanics, evidence: derived, basis: A spectrum at the surface of soft soil is near its peak at the site period.}
  examples:
    - given: {known_site_period: 0.5 s, spectrum_point_period: [0.1 s, 0.5 s], spectrum_point_acceleration: [1 g, 0.49 g]}
      expect: true
      from: The condition
    - given: {known_site_period: 0.5 s, spectrum_point_period: [0.1 s, 0.5 s], spectrum_point_acceleration: [1 g, 0.5 g]}
      expect: false
      from: The condition
    - given: {known_site_period: 0.49 s, spectrum_point_period: [0.1 s, 0.5 s], spectrum_point_acceleration: [1 g, 0.2 g]}
      expect: false
      from: The condition
