assessments:
  all:
    when: hazard_site_is_contradicted
    required: [rock_spectrum_suits_site]

hazard_site_is_contradicted:
  title: The spectrum is the hazard on rock, but the case describes soil
  type: boolean
  formula: spectrum_origin == 'hazard' and given(hazard_site_is_rock) and hazard_site_is_rock and site_is_on_soil
  source: {document: lam2016, at: Fig. 7, evidence: primary}

hazard_site_is_rock:
  title: The building stands on rock
  type: boolean
  input: code.on_rock
  help: State true or false. A uniform hazard spectrum holds no allowance for soil.
  example: true

hazard_spectrum_count:
  title: Points of the uniform hazard spectrum
  symbol: n_H
  formula: count(hazard_period)
  source: &taken {document: mechanics, evidence: derived, basis: The spectrum is taken as the hazard sum gives it.}

hazard_spectrum_period:
  title: Period of the uniform hazard spectrum
  symbol: T_H
  arguments: {n: ""}
  unit: s
  formula: at(hazard_period, hazard_period, n)
  source: *taken

enveloped_hazard_acceleration:
  title: Largest uniform hazard spectrum of the models
  symbol: RSA_env
  unit: g
  refuse:
    - when: not any(own_spectrum_return_period == hazard_return_period, hazard_return_period)
      say: this is not one of site.seismicity.return_periods. Add it there.
  valid:
    - when: hazard_site_is_rock
      else: A uniform hazard spectrum is for rock. For soil, assess site-response and take the spectrum from that.
  formula: largest(at(uniform_hazard_acceleration, hazard_return_period, own_spectrum_return_period), hazard_model)
  source: *taken

hazard_spectrum_acceleration:
  title: Uniform hazard spectrum
  symbol: RSA_H
  arguments: {n: ""}
  unit: g
  formula: at(enveloped_hazard_acceleration, hazard_period, n)
  source: *taken

design_hazard_below_record:
  title: The rate of earthquakes is below that on record
  qualification: departure
  concerns: [enveloped_hazard_acceleration]
  when: rate_factor < 1 or (available(counted_rate_factor) and rate_factor < counted_rate_factor)
  say: >-
    The design spectrum rests on a rate factor of {rate_factor}. That is below the rate of the recorded earthquakes, or
    below the least found on stable land.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {rate_factor: 0.99}, expect: true, from: The condition}
    - {given: {rate_factor: 1}, expect: false, from: The condition}
    - {given: {rate_factor: 2, counted_rate_factor: 2.2}, expect: true, from: The condition}

design_hazard_for_other_crust:
  title: No ground-motion model suits the crust
  qualification: departure
  concerns: [enveloped_hazard_acceleration]
  when: all(model_crustal_class != crustal_class, hazard_model)
  say: >-
    The design spectrum rests only on ground-motion models that were made for another class of crust than the site's.
    They may understate the hazard.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {model_crustal_class: [active], crustal_class: stable-cratonic}, expect: true, from: The condition}
    - {given: {model_crustal_class: [active, stable-cratonic], crustal_class: stable-cratonic}, expect: false, from: The condition}

design_hazard_below_minimum:
  title: The hazard is well below the published minimum
  qualification: doubt
  concerns: [enveloped_hazard_acceleration]
  when: own_spectrum_return_period >= 475 yr and elastic_acceleration(0.3 s) < 0.5 * minimum_acceleration(0.3 s, 475 yr)
  say: >-
    At 0.3 s the design spectrum is under half the 475-year minimum of Lam et al. 2016 for a region of low seismicity. Check the
    magnitudes, the distances, sigma and the ground-motion models.
  source:
    document: mechanics
    evidence: derived
    basis: Many settings of a hazard sum can each lower it, and none of them looks wrong alone.
  examples:
    - given: {own_spectrum_return_period: 475 yr, spectrum_point_period: [0.1 s, 0.3 s], spectrum_point_acceleration: [0.1 g, 0.087 g]}
      expect: true
      from: The condition
    - given: {own_spectrum_return_period: 475 yr, spectrum_point_period: [0.1 s, 0.3 s], spectrum_point_acceleration: [0.1 g, 0.088 g]}
      expect: false
      from: The condition
