assessments:
  all:
    # So that a blank factor stops the case, and cannot hide a departure.
    when: replaces_class_factor
    optional: [class_importance_factor]

replaces_class_factor:
  title: The case gives an importance factor beside its class
  type: boolean
  formula: given(importance_factor) and given(importance_class)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
