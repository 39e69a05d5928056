spectrum_type:
  title: Spectrum type
  input: code.spectrum_type
  choices: {"1": [type 1], "2": [type 2]}
  help: The national annex chooses. Type 2 is meant for earthquakes of surface-wave magnitude up to 5.5.
  example: "1"

ground_type:
  title: Ground type
  input: code.ground_type
  choices: [A, B, C, D, E, S1, S2]
  help: Take it from the geotechnical report.
  example: C

spectrum_parameters:
  title: Spectrum parameters
  columns:
    soil_factor:
      title: Soil factor
      symbol: S
      examples:
        - {given: {spectrum_type: "2", ground_type: D}, expect: 1.8, from: The streng library}
        - {given: {spectrum_type: "1", ground_type: S1}, expect: not-applicable, from: A special study}
    corner_period_b: {title: Period at the start of the plateau, symbol: T_B, unit: s}
    corner_period_c: {title: Period at the end of the plateau, symbol: T_C, unit: s}
    corner_period_d: {title: Period at the start of the displacement range, symbol: T_D, unit: s}
  valid:
    - when: not ground_type in ('S1', 'S2')
      else: Ground types S1 and S2 have no code spectrum. Make a special study, and use the code site-specific.
  table:
    by: [spectrum_type, ground_type]
    rows:
      - ["1", A, 1.00, 0.15, 0.40, 2.0]
      - ["1", B, 1.20, 0.15, 0.50, 2.0]
      - ["1", C, 1.15, 0.20, 0.60, 2.0]
      - ["1", D, 1.35, 0.20, 0.80, 2.0]
      - ["1", E, 1.40, 0.15, 0.50, 2.0]
      - ["2", A, 1.00, 0.05, 0.25, 1.2]
      - ["2", B, 1.35, 0.05, 0.25, 1.2]
      - ["2", C, 1.50, 0.10, 0.25, 1.2]
      - ["2", D, 1.80, 0.10, 0.30, 1.2]
      - ["2", E, 1.60, 0.05, 0.25, 1.2]
  source: {document: en1998-1, at: "Tables 3.2, 3.3", evidence: secondary, basis: The streng and EzGM libraries.}

longest_spectrum_period:
  title: Longest period of the spectrum
  symbol: T_max
  unit: s
  formula: 4 s
  source: {document: en1998-1, at: Eq. 3.5, evidence: single, basis: The streng library.}

elastic_acceleration:
  title: Elastic spectral acceleration
  symbol: S_e
  arguments: {T: s}
  unit: g
  where: &names
    a_g: ground_acceleration
    S: soil_factor
    T_B: corner_period_b
    T_C: corner_period_c
    T_D: corner_period_d
    q: behaviour_factor
    beta: lower_bound_factor
  valid: &defined [{when: 0 s <= T <= longest_spectrum_period, else: The spectrum ends at 4 s.}]
  branches:
    - {when: T < T_B, label: rising, formula: a_g * S * (1 + (T / T_B) * (2.5 - 1)), source: {at: Eq. 3.2}}
    - {when: T_B <= T <= T_C, label: plateau, formula: 2.5 * a_g * S, source: {at: Eq. 3.3}}
    - {when: T_C < T <= T_D, label: constant velocity, formula: 2.5 * a_g * S * (T_C / T), source: {at: Eq. 3.4}}
    - {when: T > T_D, label: constant displacement, formula: 2.5 * a_g * S * (T_C * T_D / T**2), source: {at: Eq. 3.5}}
  source: &elastic {document: en1998-1, at: 3.2.2.2, evidence: secondary, basis: The streng and EzGM libraries.}
  examples:
    - {given: {<<: &site {ground_acceleration: 0.2 g, spectrum_type: "1", ground_type: C}, T: 0.1 s}, expect: 0.4025 g, from: Worked separately}
    - {given: {<<: *site, T: 0.4 s}, expect: 0.575 g, from: Worked separately}
    - {given: {<<: *site, T: 1 s}, expect: 0.345 g, from: Worked separately}
    - {given: {<<: *site, T: 4 s}, expect: 0.043125 g, from: Worked separately}
    - {given: {<<: *site, T: 4.01 s}, expect: not-applicable, from: The end of the spectrum}

lower_bound_factor:
  title: Lower bound factor of the design spectrum
  symbol: β
  formula: "0.2"
  source: {document: en1998-1, at: 3.2.2.5(4), evidence: secondary, basis: The streng and ourocode libraries.}

design_acceleration:
  title: Design spectral acceleration
  symbol: S_d
  arguments: {T: s}
  unit: g
  where: *names
  valid: *defined
  branches:
    - {when: T < T_B, label: rising, formula: a_g * S * (2 / 3 + (T / T_B) * (2.5 / q - 2 / 3)), source: {at: Eq. 3.13}}
    - {when: T_B <= T <= T_C, label: plateau, formula: a_g * S * (2.5 / q), source: {at: Eq. 3.14}}
    - when: T_C < T <= T_D
      label: constant velocity
      formula: max(a_g * S * (2.5 / q) * (T_C / T), beta * a_g)
      source: {at: Eq. 3.15}
    - when: T > T_D
      label: constant displacement
      formula: max(a_g * S * (2.5 / q) * (T_C * T_D / T**2), beta * a_g)
      source: {at: Eq. 3.16}
  source: {document: en1998-1, at: 3.2.2.5, evidence: secondary, basis: The streng and ourocode libraries.}
  notes: Other programs disagree past 4 s, so the design spectrum ends where the elastic one does.
  examples:
    - {given: {<<: *site, behaviour_factor: 2.5, T: 0.1 s}, expect: 0.191667 g, within: 0.001 %, from: Worked separately}
    - {given: {<<: *site, behaviour_factor: 2.5, T: 0.4 s}, expect: 0.23 g, from: Worked separately}
    - {given: {<<: *site, behaviour_factor: 2.5, T: 1 s}, expect: 0.138 g, from: Worked separately}
    - {given: {<<: *site, behaviour_factor: 2.5, T: 2.5 s}, expect: 0.04416 g, from: Worked separately}
    - {given: {<<: *site, behaviour_factor: 2.5, T: 3 s}, expect: 0.04 g, from: The lower bound}
    - {given: {<<: *site, behaviour_factor: 5, T: 2 s}, expect: 0.04 g, from: The lower bound}

peak_acceleration_demand:
  title: Peak acceleration demand
  symbol: RSA_max
  unit: m/s^2
  where: *names
  formula: 2.5 * a_g * S
  source: {<<: *elastic, at: Eq. 3.3}
  examples:
    - {given: *site, expect: 0.575 g, from: Worked separately}

peak_velocity_demand:
  title: Peak velocity demand
  symbol: RSV_max
  unit: mm/s
  formula: peak_acceleration_demand * (corner_period_c / (2 * pi))
  source: {document: en1998-1, at: Eq. 3.4, evidence: derived, basis: Spectral velocity is greatest from TC to TD.}
  examples:
    - {given: *site, expect: 538.47 mm/s, within: 0.001 %, from: Worked separately}

peak_displacement_demand:
  title: Peak displacement demand
  symbol: RSD_max
  unit: mm
  formula: peak_velocity_demand * (corner_period_d / (2 * pi))
  source: {document: en1998-1, at: Eq. 3.5, evidence: derived, basis: Spectral displacement is greatest from TD on.}
  examples:
    - {given: *site, expect: 171.40 mm, within: 0.01 %, from: Worked separately}

# The same table and equations, for rock whatever the site's ground. They stand here to share the anchors above.

rock_ground_type:
  title: Ground type of rock
  type: text
  formula: "'A'"
  source: {document: lam2016, at: §5, evidence: derived, basis: The minimum is for rock.}

plateau_area:
  title: Soil factor times the end of the plateau
  symbol: S T_C
  unit: s
  formula: soil_factor * corner_period_c
  source: &again {document: lam2016, at: §5, evidence: derived, basis: The code's own rules are worked out again for rock.}

plateau_area_on_rock:
  title: Soil factor times the end of the plateau, on rock
  symbol: (S T_C)_R
  unit: s
  given: &on_rock {ground_type: rock_ground_type}
  formula: plateau_area
  source: *again

is_rock_or_special:
  title: The ground is rock, or has no spectrum of its own
  type: boolean
  arguments: {name: text}
  formula: name == rock_ground_type or name in ('S1', 'S2')
  source: *again

rock_soil_factor:
  title: Soil factor on rock
  symbol: S_R
  # An annex may choose its spectrum by a key of its own. The spectrum on soil would then pass for the one on rock.
  valid:
    - when: >-
        (given(ground_type) and is_rock_or_special(ground_type)) or not available(plateau_area)
        or plateau_area != plateau_area_on_rock
      else: >-
        The spectrum does not change with the ground type, so the one on rock is not known. The pack must restate
        rock_soil_factor, rock_plateau_start, rock_plateau_end and rock_second_corner.
  given: *on_rock
  formula: soil_factor
  source: *again
  examples:
    - {given: {spectrum_type: "1", ground_type: D}, expect: 1.0, from: "Table 3.2, ground type A"}

rock_plateau_start:
  title: Start of the plateau on rock
  symbol: T_B,R
  unit: s
  given: *on_rock
  formula: corner_period_b
  source: *again

rock_plateau_end:
  title: End of the plateau on rock
  symbol: T_C,R
  unit: s
  given: *on_rock
  formula: corner_period_c
  source: *again

rock_second_corner:
  title: Second corner period on rock
  symbol: T_D,R
  unit: s
  given: *on_rock
  formula: corner_period_d
  source: *again

rock_acceleration:
  title: The code's spectral acceleration on rock
  symbol: RSA_rock
  arguments: {T: s}
  unit: g
  given:
    ground_type: rock_ground_type
    soil_factor: rock_soil_factor
    corner_period_b: rock_plateau_start
    corner_period_c: rock_plateau_end
    corner_period_d: rock_second_corner
  formula: elastic_acceleration(T)
  source: *again
  assumptions: The minimum is for rock, so it is compared with the spectrum on rock, whatever the ground at the site.
  examples:
    - given: {spectrum_type: "1", ground_type: D, ground_acceleration: 0.1 g, T: 1 s}
      expect: 0.1 g
      from: Worked from 2.5 × 0.1 g × 1.0 × 0.4 / 1
