assessments:
  modal:
    required: [design_category]
    optional: [modal_floor_ratio]

enough_modes:
  title: Enough modes
  replaces: modal
  criterion: true
  check: 0.9 <= included_mass_ratio
  says: {fail: "The modes hold too little of the mass. Ask for more, or leave building.modal.modes out."}
  source: {document: as1170.4, at: Section 7, evidence: unverified}
  examples:
    - {given: {included_mass_ratio: 90 %}, expect: pass, from: Section 7}
    - {given: {included_mass_ratio: 89.9 %}, expect: fail, from: Section 7}

modal_floor_ratio:
  title: Modal base shear over the least allowed in static analysis
  symbol: r_V
  formula: modal_base_shear / base_shear_floor
  warn:
    - when: modal_floor_ratio < 1
      say: >-
        The modal base shear is below the least that is allowed in a static analysis. It is not scaled up here.
        Many engineers do scale it, as a choice for the project.
  source: {document: as1170.4, at: Section 7, evidence: unverified}
  notes: Section 7 is taken to have no rule that scales a modal base shear up to a static one. No source confirms this.
