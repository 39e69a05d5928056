dynamic_shear_for_cores:
  title: Base shear from the modal analysis
  symbol: V_c,dyn
  unit: kN
  formula: modal_base_shear
  detail: bookkeeping
  source: &taken {document: mechanics, evidence: derived, basis: The cores resist all of the earthquake.}

dynamic_moment_for_cores:
  title: Moment at the base from the modal analysis
  symbol: M_c,dyn
  unit: kN*m
  formula: first(modal_overturning_moment, storey)
  detail: bookkeeping
  source: *taken
