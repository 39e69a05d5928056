# What the code's spectrum gives with the model's own periods and shares of the mass.

axes:
  other_model_mode: {title: Other mode, made_by: model_mode_pairs, bulk: true}

model_mode_pairs:
  title: Pairs of the model's modes
  procedure: stick.pairs
  method: Each mode is paired with every mode, itself among them.
  inputs:
    periods: {value: model_mode_period, unit: s, over: model_mode}
  outputs:
    other_mode_number: {name: number, title: Number of the other mode of a pair, symbol: k, over: other_model_mode}
    other_mode_period: {name: period, title: Period of the other mode of a pair, symbol: "T_3D,k", unit: s, over: other_model_mode}
  source: {document: mechanics, evidence: derived, basis: The double sum of CQC runs over all pairs.}

model_period_ratio:
  title: Ratio of the periods of a pair of the model's modes
  symbol: r_jk
  formula: other_mode_period / model_mode_period
  source: {document: mechanics, evidence: derived, basis: The correlation depends on this ratio alone.}

model_mode_correlation:
  title: Correlation of a pair of the model's modes, at 5 % damping
  symbol: ρ_jk
  where: {r: model_period_ratio}
  formula: 0.02 * (1 + r) * r**1.5 / ((1 - r**2)**2 + 0.01 * r * (1 + r)**2)
  source: {document: mechanics, evidence: derived, basis: The correlation of two equally damped oscillators under white noise.}
  examples:
    - {given: {model_period_ratio: 0.9}, expect: 0.47303, within: 0.01 %, from: "Worked from 0.032445 / 0.06859"}

model_mode_share:
  title: Share of the mass in each mode, along the load
  symbol: α_j
  unit: "%"
  branches:
    - {when: label(direction) == 'X', formula: model_mode_mass_x}
    - {when: label(direction) == 'Y', formula: model_mode_mass_y}
  source: &read {document: mechanics, evidence: derived, basis: Read from the model's table of modes.}

model_mass_share:
  title: Share of the mass in the model's modes
  symbol: α_3D
  unit: "%"
  formula: sum(model_mode_share, model_mode)
  source: *read

model_main_period:
  title: Period of the model's mode with the most mass
  symbol: T_3D
  unit: s
  formula: at_largest(model_mode_period, model_mode_share, model_mode)
  source: *read
  examples:
    - {given: {model_mode_period: [1 s, 0.8 s], model_mode_share: [10 %, 70 %]}, expect: 0.8 s, from: The second mode}

# The library basement restates the next two.
model_lowest_shear:
  title: Shear in the lowest storey of the model
  symbol: V_3D,0
  unit: kN
  formula: first(model_shear, storey)
  source: *read

model_total_mass:
  title: Mass of the model
  symbol: m_3D
  unit: t
  formula: total_mass
  source: {document: mechanics, evidence: derived, basis: The model must hold the mass that the case gives.}

model_mode_shear:
  title: Base shear of each mode under the code's spectrum
  symbol: V_j
  unit: kN
  formula: model_mode_share * model_total_mass * design_acceleration(model_mode_period)
  source: {document: mechanics, evidence: derived, basis: The effective mass of a mode times its spectral acceleration.}

model_code_shear:
  title: Base shear that the code's spectrum gives with the model's modes
  symbol: V_code
  unit: kN
  where: {V: model_mode_shear, rho: model_mode_correlation}
  formula: sqrt(sum(V * sum(rho * at(V, model_mode, other_mode_number), other_model_mode), model_mode))
  source: {document: mechanics, evidence: derived, basis: The modes are combined by CQC.}
  examples:
    - given: {model_mode_shear: [400 kN, 300 kN], model_mode_period: [1 s, 0.9 s]}
      expect: 602.93 kN
      within: 0.01 %
      from: Worked from √(400² + 300² + 2 × 0.47303 × 400 × 300)

model_case_factor:
  title: Factor that the load case has on the code's design spectrum
  symbol: f_case
  input: building.model_3d.results[direction].scaled_by
  above: 0
  default: 1
  help: For a response spectrum case that is scaled up, or that uses the elastic spectrum. The factor is taken off again.
  source: {document: mechanics, evidence: derived, basis: "With no factor, nothing is taken off the model's results."}

model_spectrum_ratio:
  title: The model's base shear over that of the code's spectrum
  symbol: r_S
  formula: model_lowest_shear / (model_case_factor * model_code_shear)
  source: {document: mechanics, evidence: derived, basis: "It is 1 if the model has the code's spectrum, scale factor and mass."}
  examples:
    - {given: {model_shear: [2400 kN, 1000 kN], model_case_factor: 2, model_code_shear: 1000 kN}, expect: 1.2, from: Worked from the formula}

model_enough_modes:
  title: Enough modes in the model
  criterion: true
  check: 0.9 <= model_mass_share
  says: {fail: The model's modes hold under 90 % of the mass. Run it with more modes.}
  source: {document: en1998-1, at: 4.3.3.3.1(3), evidence: derived, basis: The limit of the modal analysis is taken under every code.}
  examples:
    - {given: {model_mass_share: 90 %}, expect: pass, from: On the limit}
    - {given: {model_mass_share: 89.9 %}, expect: fail, from: Past the limit}
