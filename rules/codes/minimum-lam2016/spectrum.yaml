assessments:
  all:
    when: rock_is_contradicted
    required: [rock_spectrum_suits_site]

minimum_return_period:
  title: Return period
  symbol: T_R
  unit: yr
  input: code.return_period
  example: 2475 yr
  help: The paper gives spectra for 2475 yr and for a notional 475 yr.
  refuse:
    - when: not minimum_return_period in (475 yr, 2475 yr)
      say: the paper gives spectra for 2475 yr and for a notional 475 yr only.

founded_on_rock:
  title: The building stands on rock
  type: boolean
  input: code.on_rock
  help: State true or false. The paper's spectra hold no allowance for soil.
  example: true

rock_is_contradicted:
  title: The case states rock but describes soil
  type: boolean
  formula: given(founded_on_rock) and founded_on_rock and site_is_on_soil
  source: {document: lam2016, at: Fig. 8, evidence: primary}

minimum_second_corner:
  title: Second corner period
  symbol: T_2
  unit: s
  input: code.second_corner_period
  min: 0.3 s
  max: 5 s
  plausible: [1 s, 3 s]
  help: The paper leaves it open. Eq. 8 of Lam et al. 2007 gives 1.5 s for magnitude 7.

longest_spectrum_period:
  title: Longest period of the spectrum
  symbol: T_max
  unit: s
  formula: 5 s
  source: {document: lam2016, at: §5, evidence: derived, basis: "The paper sets no limit, so that of AS 1170.4 is taken."}

chosen_minimum_acceleration:
  title: Minimum spectrum for the return period
  symbol: RSA_T
  arguments: {T: s}
  unit: g
  where: {T_R: minimum_return_period, T_2: minimum_second_corner}
  valid: [{when: 0 s <= T <= longest_spectrum_period, else: The spectrum ends at 5 s.}]
  branches:
    - {when: given(T_2), formula: "capped_minimum_acceleration(T, T_R, T_2)"}
    - {when: not given(T_2), label: no second corner, formula: "minimum_acceleration(T, T_R)"}
  source: {document: lam2016, at: "Eqs 6, 7", evidence: primary}

elastic_acceleration:
  title: Elastic spectral acceleration
  symbol: RSA
  arguments: {T: s}
  unit: m/s^2
  valid:
    - when: founded_on_rock
      else: The minimum spectra are for rock. For soil, assess site-response and design to site-specific.
  formula: chosen_minimum_acceleration(T)
  source: {document: lam2016, at: "Eqs 6, 7", evidence: primary}
  examples:
    - {given: {<<: &site {minimum_return_period: 2475 yr, founded_on_rock: true}, T: 3 s}, expect: 0.025 g, from: Eq. 6b}
    - {given: {<<: *site, minimum_second_corner: 1.5 s, T: 3 s}, expect: 0.0125 g, from: Worked separately}
    - {given: {<<: *site, founded_on_rock: false, T: 1 s}, expect: not-applicable, from: Fig. 8 is for rock}
    - {given: {minimum_return_period: 475 yr, T: 1 s}, expect: not-assessed, from: No favourable default}

minimum_reduction_factor:
  title: Factor from the elastic spectrum to the design spectrum
  symbol: R
  input: code.reduction_factor
  or_each: code.reduction_factor[direction]
  default: 1
  min: 1
  plausible: [1, 6]
  help: Such as μ / Sp or q. Methods that use the elastic spectrum ignore it.
  source: &elastic
    document: mechanics
    evidence: derived
    basis: The paper gives elastic spectra. Unless the case gives a factor, the building is taken to stay elastic.

design_acceleration:
  title: Design spectral acceleration
  symbol: S_d
  arguments: {T: s}
  unit: m/s^2
  formula: elastic_acceleration(T) / minimum_reduction_factor
  source: *elastic

peak_acceleration_demand:
  title: Peak acceleration demand
  symbol: RSA_max
  unit: m/s^2
  formula: elastic_acceleration(0.3 s)
  source: {document: lam2016, at: "Eqs 6a, 7a", evidence: primary}
  examples: [{given: {<<: *site, minimum_return_period: 475 yr}, expect: 0.175 g, from: Eq. 7a}]

peak_velocity_demand:
  title: Peak velocity demand
  symbol: RSV_max
  unit: mm/s
  formula: peak_acceleration_demand * (0.3 s / (2 * pi))
  source: {document: lam2016, at: "Eqs 6b, 7b", evidence: derived, basis: Velocity is constant along the hyperbola.}
  examples: [{given: *site, expect: 117.058 mm/s, within: 0.001 %, from: "Worked separately, 0.075 × 9806.65 / 2π"}]

peak_displacement_demand:
  title: Peak displacement demand
  symbol: RSD_max
  unit: mm
  valid:
    - when: given(minimum_second_corner)
      else: Eqs 6 and 7 of Lam et al. 2016 set no limit on displacement. Give second_corner_period to set one.
  formula: peak_velocity_demand * (minimum_second_corner / (2 * pi))
  source: {document: lam2007, at: Eq. 9, evidence: primary}
  examples:
    - {given: {<<: *site, minimum_second_corner: 1.5 s}, expect: 27.9456 mm, within: 0.001 %, from: Worked separately}
    - {given: *site, expect: not-applicable, from: "Lam et al. 2016, §5"}
