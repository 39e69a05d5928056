rock_acceleration:
  title: The code's spectral acceleration on rock
  symbol: RSA_rock
  arguments: {T: s}
  unit: g
  formula: chosen_minimum_acceleration(T)
  source: &own {document: lam2016, at: "Eqs 6, 7", evidence: primary}
  notes: Under this code the spectrum is the minimum itself, so the comparison tells you nothing about the local code.

rock_hazard_level:
  title: Level of the code's hazard
  type: text
  formula: level_of_return_period(minimum_return_period)
  source: *own

rock_plateau_start: {title: Start of the plateau on rock, symbol: "T_B,R", unit: s, formula: 0 s, source: *own}

rock_second_corner:
  title: Second corner period on rock
  symbol: T_D,R
  unit: s
  branches:
    - {when: given(minimum_second_corner), formula: minimum_second_corner}
    - {when: otherwise, formula: longest_spectrum_period}
  source: *own
