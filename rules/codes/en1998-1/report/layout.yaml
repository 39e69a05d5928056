sections:
  regularity: {steps: [structural_model, linear_method]}
  site: {steps: [ground_type, importance_factor, ground_acceleration, soil_factor, corner_period_b, corner_period_c, corner_period_d, seismicity]}
  base_shear: {steps: [behaviour_factor]}
  storey_actions: {steps: [design_spectrum]}

folded: [period_coefficient, base_shear_at, storey_force_share, longest_static_period, greatest_design_deflection]

titles:
  static_period_criterion: Period limit of the lateral force method
  effective_period_criterion: "Period limit, for the effective period"
  static_regularity_criterion: Regularity for the lateral force method
  required_separation: Minimum distance to the property line
  required_joint_width: Minimum width of the seismic joint

words:
  static_method_permitted: {pass: The period and the regularity in elevation both allow it.}
  floors_align:
    "yes": The floors of the two units are at the same levels.
    "no": The floors of the two units are at different levels.
  steel_system: {"yes": The system is of steel., "no": The system is of concrete.}
  torsionally_flexible: {"yes": The system is torsionally flexible., "no": The system is not torsionally flexible.}

at_least: [seismic_joint]

description:
  Site: ["{region}", "ground type {ground_type}", "ag = {ground_acceleration}"]
  Importance: ["class {importance_class}", "factor {importance_factor}"]
  Structure: ["{ductility_class}", "q = {behaviour_factor}"]
  Seismic mass: ["{total_mass}"]
