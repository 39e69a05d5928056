chosen_part_factor:
  title: Design acceleration of the part over the effective peak ground acceleration
  symbol: a_p
  input: code.part_factor[part]
  same_for_all: true
  above: 0
  plausible: [0.4, 15]
  help: >-
    The paper does not set it. Take it from the code that governs the design, with that code's factors for height, resonance,
    importance and ductility.
  example: 3

part_force:
  title: Horizontal force on the part
  symbol: F_c
  unit: kN
  formula: chosen_part_factor * (peak_acceleration_demand / 2.5) * (part_weight / gravity)
  source:
    document: lam2016
    at: §5
    evidence: derived
    basis: The paper gives the ground's acceleration, as the plateau over 2.5. The factor on it is the case's own.
  examples:
    - given: {minimum_return_period: 2475 yr, founded_on_rock: true, chosen_part_factor: [3], part_weight: [10 kN]}
      expect: 3 kN
      from: Worked separately, 3 × 0.1 × 10
