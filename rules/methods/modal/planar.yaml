assessments:
  modal:
    when: modal_model_is_planar
    not_checked:
      - >-
        The modal analysis is planar. Add the accidental torques, any eccentricity of the building's own, and the two
        directions acting together when its actions are shared among the walls and frames.

# The method spatial replaces this.
modal_model_is_planar:
  title: The modal analysis uses planar models
  type: boolean
  formula: "true"
  source: {document: mechanics, evidence: derived, basis: The case does not place its members on the plan.}
