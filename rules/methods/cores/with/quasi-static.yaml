revised_shear_for_cores:
  title: Base shear from the quasi-static method
  symbol: V_c,rev
  unit: kN
  formula: revised_base_shear
  detail: bookkeeping
  source: &taken {document: mechanics, evidence: derived, basis: The cores resist all of the earthquake.}

revised_moment_for_cores:
  title: Moment at the base from the quasi-static method
  symbol: M_c,rev
  unit: kN*m
  formula: first(revised_overturning_moment, storey)
  detail: bookkeeping
  source: *taken
