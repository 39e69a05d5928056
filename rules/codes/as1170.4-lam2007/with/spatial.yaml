assessments:
  spatial:
    when: has_no_modal_forces
    not_checked: ['as1170.4-lam2007 is an elastic spectrum with no static method. Add modal to "assess", or name as1170.4-2018.']

has_no_modal_forces:
  title: The case has no modal analysis
  type: boolean
  formula: not assessing('modal')
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
