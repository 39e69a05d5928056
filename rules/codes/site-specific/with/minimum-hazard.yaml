assessments:
  minimum-hazard:
    required: [minimum_range_covered, minimum_met_at_points]

own_spectrum_is_for_rock:
  title: The spectrum is for rock
  type: boolean
  input: code.on_rock
  help: State true or false. Soil would hide a shortfall of the rock beneath.
  example: true

rock_acceleration:
  title: The spectral acceleration on rock
  symbol: RSA_rock
  arguments: {T: s}
  unit: g
  valid:
    - when: own_spectrum_is_for_rock and spectrum_origin != 'site-response'
      else: The site-specific spectrum is not for rock, so it cannot be compared with a minimum on rock.
  formula: elastic_acceleration(T)
  source: &as_given {document: mechanics, evidence: derived, basis: The spectrum is taken as the case gives it.}

rock_hazard_level:
  title: Level of the spectrum's hazard
  type: text
  formula: level_of_return_period(own_spectrum_return_period)
  source: *as_given

rock_plateau_start:
  title: Start of the plateau on rock
  symbol: T_B,R
  unit: s
  formula: max(shortest_spectrum_period, 0.1 s)
  source: {document: mechanics, evidence: derived, basis: "A table has no corners, so that of AS 1170.4 is taken."}

rock_second_corner:
  title: Last period of the spectrum
  symbol: T_D,R
  unit: s
  formula: longest_spectrum_period
  source: {document: mechanics, evidence: derived, basis: "A table has no corners, so all of it is compared."}

compared_point_period:
  title: The spectrum's own periods, within the range compared
  symbol: T_j,c
  unit: s
  formula: max(spectrum_point_period, rock_plateau_start)
  source: *as_given

minimum_range_covered:
  title: The spectrum spans the periods that define the minimum
  criterion: true
  check: shortest_spectrum_period <= 0.3 s and longest_spectrum_period >= 1 s
  otherwise: not-applicable
  says:
    not-applicable: The minimum is anchored at 0.3 s and 1 s. Extend the spectrum to both.
  source: {document: lam2016, at: §5, evidence: derived, basis: A spectrum that misses either anchor shows too little.}

minimum_met_at_points:
  title: The spectrum reaches the minimum at each of its own points
  criterion: true
  check: largest(required_acceleration(compared_point_period) / rock_acceleration(compared_point_period), spectrum_point) <= 1
  source: {document: mechanics, evidence: derived, basis: A table can dip at a point between the periods compared.}
