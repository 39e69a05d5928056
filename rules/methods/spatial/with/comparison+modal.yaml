first_mode_period:
  title: Period of the mode with the most mass along the load
  replaces: comparison
  symbol: T_m1
  unit: s
  formula: modelled_period
  source: {document: mechanics, evidence: derived, basis: The first mode of a spatial model may sway the other way.}
