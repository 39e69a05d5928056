# The method spatial replaces this.
modal_model_is_planar:
  title: The modal analysis uses planar models
  type: boolean
  formula: "true"
  source: {document: mechanics, evidence: derived, basis: The case does not place its members on the plan.}
