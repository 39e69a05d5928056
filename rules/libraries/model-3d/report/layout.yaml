sections:
  model_3d:
    title: Results of the 3D model
    order: 280
    packs: [model-3d]
  drift: {steps: [elastic_deflection, elastic_storey_drift, drift_storey_shear]}

folded: [model_lowest_shear, model_total_mass, model_period, model_mode_share]
full: [model_mode_pairs, model_period_ratio, model_mode_correlation, model_least_sway]

titles:
  model_code_shear: Base shear under the code's spectrum
  model_spectrum_ratio: Model's base shear over the code's
  model_scale: Factor on the model's drifts
  model_drift_agreement: Drifts over those that the periods imply
  model_analysis_permitted: Analysis in the 3D model

words:
  model_has_basement: {"yes": The model has the basement too., "no": The model is fixed at the seismic base.}
  model_is_dynamic: {"yes": The load case is a response spectrum analysis., "no": The load case is static.}
  model_gives_drifts: {"yes": The model gives the drifts., "no": The model gives only displacements.}
  model_has_accidental_torsion: {"yes": The load cases include accidental torsion., "no": The load cases have no accidental torsion.}
  model_analysis_permitted: {pass: The code permits the model's analysis.}

at_least: [model_enough_modes]

actions:
  model_force_scale: {}
  model_base_shear: {}
