# The 3D model answers for the kind of analysis, in place of the case's own modal model.
assessments:
  drift: {drop: [modal_analysis_suffices]}
  static: {when: model_stands_in, drop: [analysis_permitted]}
