lacks_drift_capacity:
  title: The linear stick has no drift capacity to meet
  type: boolean
  formula: checks_linear_history and not has_drift_capacity
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
