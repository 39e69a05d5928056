sections:
  site: {title: Site and design category, steps: [design_hazard, design_category, category_criterion]}
  base_shear: {steps: [seismic_weight, base_shear_floor]}
  storey_actions: {steps: [category_one_force, category_one_base_shear, robustness_force, robustness_base_shear, static_design_spectrum]}

folded:
  - hazard_band
  - required_analysis
  - period_coefficient
  - base_shear_at
  - robustness_fraction
  - displacement_factor
  - greatest_stability_coefficient
  - part_height_coefficient

titles:
  base_shear_floor: "Minimum base shear, for a period from analysis"
  weighted_height: Weighting of each floor
  category_criterion: Method of analysis
  period_scope_criterion: Period within the standard
  static_shape_factor: Spectral shape factor
  static_action_coefficient: Design action coefficient
  distribution_exponent: Exponent of the distribution
  second_order_factor: P-delta factor
  amplified_drift_ratio: Drift ratio with P-delta
  robustness_force: "Robustness force, a separate load case"

words:
  category_criterion:
    pass: Category {design_category} allows static analysis.
  in_category_one: {"yes": The building is in category I., "no": The building is not in category I.}

description:
  Importance: ["category {design_category}"]
  Structure: ["μ = {ductility}", "Sp = {performance_factor}"]
  Seismic weight: ["{seismic_weight}"]

actions:
  category_one_base_shear: {}
  robustness_base_shear: {}
