corner_period_b:
  title: Period at the start of the plateau
  symbol: T_B
  unit: s
  branches:
    - {when: ground_type != 'D', formula: 0.1 s}
    - when: ground_type == 'D'
      formula: 0.20 s
      source: &ground_d {document: en1998-1, at: Table 3.2, evidence: secondary, basis: The streng and EzGM libraries.}
  source: {document: looi2015, at: §1.2, evidence: primary}

corner_period_c:
  title: Period at the end of the plateau
  symbol: T_C
  unit: s
  branches:
    - {when: "ground_type in ('R', 'SS')", formula: 0.3 s, source: {at: "Table 1, §1.2"}}
    - {when: ground_type == 'FS', formula: 1.2 * site_period}
    - {when: ground_type == 'D', formula: 0.80 s, source: *ground_d}
  source: &table_1 {document: looi2015, at: Table 1, evidence: primary}

corner_period_d:
  title: Period at the start of the displacement range
  symbol: T_D
  unit: s
  branches:
    - {when: "ground_type in ('R', 'SS')", formula: 1.25 s, source: {at: "Table 1, §1.2"}}
    - {when: ground_type == 'FS', formula: 1.5 * site_period}
    - {when: ground_type == 'D', formula: 2.0 s, source: *ground_d}
  source: *table_1
  examples:
    - {given: {site_period: 0.5 s}, expect: 0.75 s, from: Step seven}

soil_factor:
  title: Soil factor
  symbol: S
  branches:
    - {when: ground_type != 'D', formula: "max(peak_acceleration_demand / (2.5 * ground_acceleration), 1)"}
    - {when: ground_type == 'D', formula: fallback_soil_factor, source: *ground_d}
  source:
    document: looi2015
    at: Eq. 1
    evidence: derived
    basis: >-
      The draft has no S for short periods, which the Eurocode's rules for parts and for low seismicity need. This one
      gives the draft's plateau, and is not taken below that of rock.

fallback_soil_factor:
  title: Soil factor of the Type 1 spectrum on ground D
  symbol: S_1D
  formula: "1.35"
  source: *ground_d

rock_displacement_at_corner:
  title: Spectral displacement on rock at the site's own corner, for 2475 years
  symbol: S_DR
  unit: mm
  where: {S: regional_displacement, T_D: corner_period_d, m_R: rock_slope}
  branches:
    - {when: T_D <= 1.25 s, formula: S * (T_D / 1.25 s)}
    - {when: T_D > 1.25 s, formula: S + m_R * (T_D - 1.25 s)}
  source: {document: looi2015, at: "Table 1, Eq. 1", evidence: primary}
  notes: >-
    Once the site period passes 0.833 s, this corner lies beyond 1.25 s. It is then read from the third branch of the
    rock spectrum.

corner_displacement:
  title: Spectral displacement at the second corner
  symbol: S_D
  unit: mm
  where: {k: importance_scale, T_C: corner_period_c, T_D: corner_period_d}
  branches:
    - {when: ground_type == 'R', label: rock, formula: k * regional_displacement}
    - {when: ground_type == 'SS', label: stiff soil, formula: k * 1.5 * regional_displacement}
    - {when: ground_type == 'FS', label: flexible soil, formula: k * 3.6 * rock_displacement_at_corner}
    - when: ground_type == 'D'
      label: Eurocode 8 Type 1, ground D
      formula: 2.5 * ground_acceleration * fallback_soil_factor * T_C * T_D / (2 * pi)**2
      source: {<<: *ground_d, at: "Eqs 3.4, 3.7"}
  source: *table_1
  examples:
    - {given: &hospital {region: Peninsular, importance_class: IV, site_period: 0.5 s}, expect: 51.84 mm, from: Step seven}
    - {given: {<<: *hospital, site_period: 1 s}, expect: 95.4 mm, from: "Worked separately, 3.6 × (24 + 10 × 0.25)"}
    - {given: {<<: *hospital, site_period: 0.3 s}, expect: 36 mm, from: Table 1}
    - {given: {<<: *hospital, site_period: 0 s, region: Sabah}, expect: 42 mm, from: §1.2}

stiff_soil_slope:
  title: Choice of the slope on stiff soil
  input: code.stiff_soil_slope
  choices: [amplified, rock]
  default: amplified
  help: The text scales the slope on rock by 1.5 (amplified), where Table 1 keeps it (rock).
  source:
    document: looi2015
    at: "§1.2, Table 1"
    evidence: derived
    basis: The paper conflicts with itself, so the choice with the larger demand is the default.

displacement_slope:
  title: Long-period slope of the displacement spectrum
  symbol: m_D
  unit: mm/s
  where: {k: importance_scale}
  branches:
    - {when: ground_type == 'R', label: rock, formula: k * rock_slope}
    - when: ground_type == 'SS' and stiff_soil_slope == 'amplified'
      label: stiff soil
      formula: k * 1.5 * rock_slope
      source: {at: §1.2}
    - {when: ground_type == 'SS' and stiff_soil_slope == 'rock', label: stiff soil, formula: k * rock_slope}
    - {when: ground_type == 'FS', label: flexible soil, formula: k * flexible_soil_slope}
    - {when: ground_type == 'D', formula: 0 mm/s, source: {<<: *ground_d, at: Eq. 3.5}}
  source: *table_1
  notes: >-
    For stiff soil Table 1 keeps the slope on rock, but the text scales the whole rock spectrum by 1.5. The larger is
    taken unless the case says "stiff_soil_slope: rock".
  examples:
    - {given: &stiff {region: Sabah, importance_class: IV, site_period: 0.3 s}, expect: 90 mm/s, from: §1.2}
    - {given: {<<: *stiff, stiff_soil_slope: rock}, expect: 60 mm/s, from: Table 1}

elastic_displacement:
  title: Elastic spectral displacement
  symbol: S_De
  replaces: shared
  arguments: {T: s}
  unit: mm
  where: &names
    S_D: corner_displacement
    m: displacement_slope
    T_B: corner_period_b
    T_C: corner_period_c
    T_D: corner_period_d
    a_g: ground_acceleration
    S: fallback_soil_factor
    q: behaviour_factor
  valid: &defined [{when: 0 s <= T <= longest_spectrum_period, else: The spectrum ends at 4 s.}]
  branches:
    - {when: T <= T_C and (ground_type != 'D' or T >= T_B), label: plateau, formula: S_D * (T**2 / (T_C * T_D))}
    - {when: T_C < T <= T_D, label: constant velocity, formula: S_D * (T / T_D)}
    - {when: T > T_D, label: long period, formula: S_D + m * (T - T_D)}
    - when: ground_type == 'D' and T < T_B
      label: rising
      formula: a_g * S * (1 + (T / T_B) * (2.5 - 1)) * (T / (2 * pi))**2
      source: {<<: *ground_d, at: "Eqs 3.2, 3.7"}
  source: {document: looi2015, at: Eq. 1, evidence: primary}
  notes: >-
    The paper names TB = 0.1 s, but Eq. 1 has no rising branch, so the plateau is kept down to zero period. Nothing is
    defined past 4 s.
  examples:
    - {given: {<<: *hospital, T: 0.8 s}, expect: 51.84 mm, from: Step seven}
    - {given: {<<: *stiff, T: 4 s}, expect: 310.5 mm, from: "Worked separately, 63 + 90 × 2.75"}
    - {given: {<<: *stiff, T: 0.5 s}, expect: 25.2 mm, from: "Worked separately, 63 × 0.5 / 1.25"}
    - {given: {<<: *stiff, T: 4.01 s}, expect: not-applicable, from: Eq. 1}

elastic_acceleration:
  title: Elastic spectral acceleration
  symbol: S_e
  arguments: {T: s}
  unit: g
  where: *names
  valid: *defined
  branches:
    - {when: T > 0 s, formula: elastic_displacement(T) * (2 * pi / T)**2}
    - {when: T == 0 s and ground_type != 'D', formula: peak_acceleration_demand}
    - {when: T == 0 s and ground_type == 'D', formula: a_g * S, source: {<<: *ground_d, at: Eq. 3.2}}
  source: {document: looi2015, at: Eq. 2, evidence: primary}
  examples:
    - {given: {<<: *hospital, T: 0.57 s}, expect: 0.46 g, within: 1 %, from: Step one}
    - {given: {<<: *hospital, T: 0 s}, expect: 0.46 g, within: 1 %, from: The plateau}
    - {given: {<<: *hospital, T: 1 s}, expect: 0.208 g, within: 0.5 %, from: Step seven}

design_acceleration:
  title: Design spectral acceleration
  symbol: S_d
  arguments: {T: s}
  unit: g
  where: *names
  valid: *defined
  branches:
    - {when: T <= T_C and (ground_type != 'D' or T >= T_B), formula: elastic_acceleration(T) / q}
    - {when: T > T_C, formula: "max(elastic_acceleration(T) / q, lower_bound_factor * a_g)"}
    - when: ground_type == 'D' and T < T_B
      label: rising
      formula: a_g * S * (2 / 3 + (T / T_B) * (2.5 / q - 2 / 3))
      source: {document: en1998-1, at: Eq. 3.13, evidence: secondary, basis: The streng and ourocode libraries.}
  source: {document: looi2015, at: Steps one and seven, evidence: primary}
  notes: >-
    The paper does not mention the Eurocode's lower bound on the design spectrum, and its example does not reach it. It
    is kept.
  examples:
    - {given: {<<: *hospital, T: 0.57 s}, expect: 0.31 g, within: 1 %, from: Step one}
    - {given: {<<: *hospital, T: 0.8 s}, expect: 0.22 g, within: 2 %, from: Step seven}
    - {given: {<<: *hospital, T: 3 s}, expect: 0.02 g, from: The lower bound}

peak_acceleration_demand:
  title: Peak acceleration demand
  symbol: RSA_max
  unit: m/s^2
  where: *names
  formula: S_D * (2 * pi)**2 / (T_C * T_D)
  source: {document: looi2015, at: "Eqs 1, 2", evidence: derived, basis: Acceleration is greatest on the plateau.}
  examples:
    - {given: *hospital, expect: 0.46 g, within: 1 %, from: Step one}

peak_velocity_demand:
  title: Peak velocity demand
  symbol: RSV_max
  unit: mm/s
  where: *names
  formula: 2 * pi * max(S_D / T_D, peak_displacement_demand / longest_spectrum_period)
  source:
    document: looi2015
    at: Eq. 1
    evidence: derived
    basis: Past TD the spectral velocity only rises or only falls, so it is greatest at TD or at 4 s.
  examples:
    - {given: {<<: *stiff, site_period: 0.1 s}, expect: 325.15 mm/s, within: 0.01 %, from: "Worked separately, at 4 s"}
    - {given: *hospital, expect: 434.29 mm/s, within: 0.01 %, from: "Worked separately, at TD"}

peak_displacement_demand:
  title: Peak displacement demand
  symbol: RSD_max
  unit: mm
  where: *names
  formula: S_D + m * (longest_spectrum_period - T_D)
  source: {document: looi2015, at: Eq. 1, evidence: derived, basis: "Displacement never falls with period, so it is greatest at 4 s."}
  examples:
    - {given: *stiff, expect: 310.5 mm, from: Worked separately}

longest_spectrum_period:
  title: Longest period of the spectrum
  symbol: T_max
  unit: s
  formula: 4 s
  source: {document: looi2015, at: Eq. 1, evidence: primary}

# The spectrum on rock, whatever the site's ground, for the minimum hazard and for site response.

rock_plateau_end:
  title: End of the plateau on rock
  symbol: T_C,R
  unit: s
  given: &on_rock {ground_type: "'R'"}
  formula: corner_period_c
  source: *table_1

rock_second_corner:
  title: Second corner period on rock
  symbol: T_D,R
  unit: s
  given: *on_rock
  formula: corner_period_d
  source: *table_1

rock_acceleration:
  title: The code's spectral acceleration on rock
  symbol: RSA_rock
  arguments: {T: s}
  unit: g
  given: *on_rock
  formula: elastic_acceleration(T)
  source: {document: looi2015, at: "Eqs 1, 2", evidence: primary}
  examples:
    - {given: {region: Peninsular, importance_class: IV, T: 0.2 s}, expect: 2.5266 m/s^2, within: 0.01 %, from: Worked separately}
    - {given: {region: Sabah, importance_class: IV, T: 2 s}, expect: 0.85866 m/s^2, within: 0.01 %, from: Worked separately}
