assessments:
  modal:
    when: base_is_above_foundation
    optional: [modal_foundation_shear, modal_foundation_moment]

modal_foundation_shear:
  title: Shear at the foundation from the modal analysis
  symbol: V_found,modal
  unit: kN
  formula: foundation_shear_from(modal_base_shear)
  source: &statics {document: mechanics, evidence: derived, basis: The basement carries the actions at the seismic base down to the foundation.}

modal_foundation_moment:
  title: Overturning moment at the foundation from the modal analysis
  symbol: M_found,modal
  unit: kN*m
  formula: foundation_moment_from(modal_base_shear, first(modal_overturning_moment, storey))
  source: *statics
