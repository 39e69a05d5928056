rock_acceleration:
  title: The code's spectral acceleration on rock, class Be
  symbol: RSA_rock
  arguments: {T: s}
  unit: g
  given: {site_class: "'Be'"}
  formula: elastic_acceleration(T)
  source: &paper {document: lam2007, at: "Table 1, Eqs 2, 4, 9", evidence: primary}
  assumptions: The minimum is for generic rock, so it is compared with class Be, whatever the class of the site.

rock_hazard_level:
  title: Level of the code's hazard
  type: text
  formula: level_of_return_period(return_period)
  source: {document: lam2016, at: §5, evidence: derived, basis: It follows from the design return period.}

rock_plateau_start: {title: Start of the plateau on rock, symbol: "T_B,R", unit: s, formula: 0 s, source: *paper}
rock_second_corner: {title: Second corner period on rock, symbol: "T_D,R", unit: s, formula: second_corner_period, source: *paper}
