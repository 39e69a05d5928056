assessments:
  tall-drift:
    required: [tall_drift_limit]
    optional: [peak_displacement_demand, peak_drift_ratio]
    not_checked:
      - The drift estimate checks no strength, and does not replace an analysis that the code requires.

bilinear_corner_period:
  title: Corner period of the bilinear spectrum
  symbol: T_corner
  unit: s
  formula: 2 * pi * peak_displacement_demand / peak_velocity_demand
  source: &bilinear
    document: lumantarna2009
    at: Eq. 1, Fig. 2
    evidence: derived
    basis: >-
      The line of peak velocity meets that of peak displacement here. The two bound any code's spectrum from above, and
      give the paper's 1.5 s under AS 1170.4.
  examples:
    - {given: {peak_displacement_demand: 25.783 mm, peak_velocity_demand: 108 mm/s}, expect: 1.5 s, within: 0.01 %, from: §2}

first_mode_displacement:
  title: Spectral displacement of the first mode
  symbol: RSD_1
  unit: mm
  where: {T_1: first_modal_period, T_c: bilinear_corner_period}
  branches:
    - {when: T_1 <= T_c, formula: peak_displacement_demand * (T_1 / T_c)}
    - {when: T_1 > T_c, formula: peak_displacement_demand}
  source: {document: lumantarna2009, at: Fig. 8, evidence: primary}

peak_roof_displacement:
  title: Roof displacement in the first mode
  symbol: Δ_max
  unit: mm
  branches:
    - {when: uses_modal_periods, formula: 1.5 * first_mode_displacement}
    - when: not uses_modal_periods
      label: periods unknown, or response inelastic
      formula: 1.5 * peak_displacement_demand
      source: {at: "Eqs 11, 12a"}
  source: {document: lumantarna2009, at: "Eqs 4, 5", evidence: primary}

average_drift_ratio:
  title: Average drift ratio
  symbol: θ_ave
  unit: "%"
  formula: peak_roof_displacement / building_height
  source: {document: lumantarna2009, at: Eq. 3, evidence: primary}

modal_drift_amplification:
  title: Drift amplification by the first three modes
  symbol: λ_max
  where: {T_1: first_modal_period, T_2: second_modal_period, T_3: third_modal_period, T_c: bilinear_corner_period}
  branches:
    - when: T_1 <= T_c
      formula: sqrt(1.64**2 + 3.3**2 * (T_2 / T_1)**2 + 3.15**2 * (T_3 / T_1)**2)
      source: {at: Eq. 10b}
    - when: T_2 <= T_c < T_1
      formula: sqrt(1.64**2 + 3.3**2 * (T_2 / T_c)**2 + 3.15**2 * (T_3 / T_c)**2)
      source: {at: Eq. 10c}
    - when: T_3 <= T_c < T_2
      formula: sqrt(1.64**2 + 3.3**2 + 3.15**2 * (T_3 / T_c)**2)
      source: {at: Eq. 10d}
    - when: T_c < T_3
      label: all three modes are on the flat part
      formula: sqrt(1.64**2 + 3.3**2 + 3.15**2)
  source: {document: lumantarna2009, at: Eq. 9, evidence: primary}
  notes:
    - The paper's constants are not quite consistent (2.5 / 1.5 is 1.67, not 1.64). Each equation is used as printed.
    - The greatest value of this factor is 4.85, which Eqs 11 and 12 round up to 5.
  examples:
    - given: &periods {bilinear_corner_period: 1.5 s, first_modal_period: 1 s, second_modal_period: 0.2 s, third_modal_period: 0.1 s}
      expect: 1.79567
      within: 0.001 %
      from: Worked from the formula, √(2.6896 + 0.4356 + 0.099225)
    - given: {<<: *periods, first_modal_period: 3 s, second_modal_period: 0.75 s, third_modal_period: 0.3 s}
      expect: 2.41019
      within: 0.001 %
      from: Worked from the formula, √(2.6896 + 2.7225 + 0.3969)
    - given: {<<: *periods, first_modal_period: 5 s, second_modal_period: 2 s, third_modal_period: 0.75 s}
      expect: 4.00752
      within: 0.001 %
      from: Worked from the formula, √(2.6896 + 10.89 + 2.480625)
    - given: {<<: *periods, first_modal_period: 5 s, second_modal_period: 3 s, third_modal_period: 2 s}
      expect: 4.8479
      within: 0.001 %
      from: Worked from the formula, √(2.6896 + 10.89 + 9.9225)

peak_drift_ratio:
  title: Greatest drift ratio
  symbol: θ_max
  unit: "%"
  valid: [{when: passes(tall_drift_applies), else: The drift model does not apply.}]
  branches:
    - when: uses_modal_periods
      formula: modal_drift_amplification * average_drift_ratio
      source: {at: "Eqs 2, 10a"}
    - when: not uses_modal_periods
      label: periods unknown, or response inelastic
      formula: 5 * average_drift_ratio
  source: {document: lumantarna2009, at: "Eqs 11, 12", evidence: primary}
  examples:
    - {given: {tall_drift_applies: pass, peak_displacement_demand: 131 mm, building_height: 50 m}, expect: 2.0 %, within: 2 %, from: Table 4}

tall_drift_limit:
  title: Estimated drift of a tall building
  applies_if: passes(tall_drift_applies)
  check: peak_drift_ratio <= 1.5 %
  otherwise: not-shown
  says:
    not-shown: The estimate exceeds the limit. It is conservative, so an analysis of the building may show less.
  source: {document: lumantarna2009, at: §5, evidence: primary}
  notes: The limit is the paper's, from AS 1170.4, under whichever code gives the demand.
  examples:
    - {given: {tall_drift_applies: pass, peak_drift_ratio: 1.5 %}, expect: pass, from: §5}
    - {given: {tall_drift_applies: pass, peak_drift_ratio: 1.501 %}, expect: not-shown, from: §5}
