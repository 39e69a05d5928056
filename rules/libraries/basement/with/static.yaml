assessments:
  static:
    when: base_is_above_foundation
    optional: [foundation_shear, foundation_moment]

foundation_shear:
  title: Shear at the foundation
  symbol: V_found
  unit: kN
  formula: foundation_shear_from(base_shear)
  source: &statics {document: mechanics, evidence: derived, basis: The basement carries the actions at the seismic base down to the foundation.}

foundation_moment:
  title: Overturning moment at the foundation
  symbol: M_found
  unit: kN*m
  formula: foundation_moment_from(base_shear, first(overturning_moment, storey))
  source: *statics
