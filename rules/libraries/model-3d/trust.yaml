assessments:
  drift: &spectrum
    when: model_spectrum_is_used
    optional: [model_spectrum_ratio]
    not_checked:
      - >-
        The spectrum in the 3D model, which is compared with the code's by its base shear alone. Taken on trust: its
        shape, its damping, and how the modes are combined.
  static: *spectrum

model_spectrum_is_used:
  title: A response spectrum case of the model is used
  type: boolean
  formula: any(available(model_analysis) and model_is_dynamic, direction)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
