pure_bending_factor:
  title: Capacity factor in pure bending
  symbol: Φ_b
  branches:
    - {when: steel_breaking_strain >= 0.05, label: class N, formula: "min(max(1.19 - 13 * neutral_axis_ratio / 12, 0.6), 0.8)"}
    - {when: steel_breaking_strain < 0.05, label: class L, formula: "0.6"}
  detail: formula
  source: &factor
    document: as3600
    at: Table 2.2.2
    evidence: derived
    basis: >-
      The 2018 rule as the concreteproperties library has it, with the factor in pure bending lowered by 0.05 so that it
      tops out at the paper's 0.8. The axial strength is taken as the load over 0.6. It serves for both editions.
  examples:
    - {given: {steel_breaking_strain: 0.05, neutral_axis_ratio: [0.1, 0.48, 0.6]}, expect: [0.8, 0.67, 0.6], from: Worked separately}
    - {given: {steel_breaking_strain: 0.015, neutral_axis_ratio: 0.1}, expect: 0.6, from: "Worked separately, 0.65 − 0.05"}

usual_flexure_factor:
  title: Capacity factor in bending with axial load
  symbol: Φ_N
  where: {N: core_axial_load, N_ub: balanced_load, Phi: pure_bending_factor}
  branches:
    - {when: N <= 0 kN, formula: Phi}
    - {when: 0 kN < N < 0.6 * N_ub, formula: 0.6 + (Phi - 0.6) * (1 - N / (0.6 * N_ub))}
    - {when: otherwise, label: compression governs, formula: "0.6"}
  detail: formula
  source: *factor
  examples:
    - given: {core_axial_load: [3 MN, 7 MN], balanced_load: 10 MN, pure_bending_factor: 0.8}
      expect: [0.7, 0.6]
      from: Worked separately

flexure_factor:
  title: Capacity factor for flexure
  symbol: Φ
  input: building.core_assessment.flexure_factor
  above: 0
  max: 1
  plausible: [0.6, 0.85]
  help: Hoult et al. 2014 take 0.8 throughout.
  otherwise: usual_flexure_factor

factored_axial_load:
  title: Axial load over the capacity factor
  symbol: N_Φ
  unit: kN
  formula: core_axial_load / flexure_factor
  detail: formula
  source: {document: as3600, at: Table 2.2.2, evidence: derived, basis: The factor reduces the axial strength as well as the moment.}

core_moment_strength:
  title: Strength in bending
  symbol: M_u
  unit: kN*m
  formula: min(largest(limit_moment, limit_state), factored_load_moment)
  tabulate: []
  source: &strength
    document: hoult2014
    at: §2, Table 3
    evidence: derived
    basis: >-
      The paper takes the strength from a moment-curvature analysis. The greatest moment at any limit state is taken
      here, but no more than the section has under the factored axial load, which governs a heavily loaded wall.

core_moment_capacity:
  title: Design strength in bending
  symbol: ΦM_u
  unit: kN*m
  formula: at(flexure_factor * core_moment_strength, bending, core_bending)
  tabulate: [core_bending]
  source: *strength
