sections:
  core_sections: {title: Core sections, order: 115, steps: [core_area, core_major_inertia, core_minor_inertia, concrete_modulus, core_layout, axial_load_carried]}
  core_curves: {title: Moment and curvature of the cores, order: 320, steps: [moment_curvature, core_yield_displacement, plastic_hinge_length]}
  core_shear_strength: {title: Shear strength of the cores, order: 325, steps: [core_shear_capacity]}
  core_displacements: {title: Displacement capacity of the cores, order: 330, packs: [cores], steps: [limiting_displacement, limit_state_reached, worst_limit_state, limit_state_avoided]}
  core_strength: {title: Strength of the cores, order: 340, steps: [core_design_shear, core_design_moment, core_moment_capacity, core_flexure, core_shear, core_vertical_minimum, core_horizontal_minimum]}

# The points of the material laws and of the capacity curves are too many to redo by hand.
full:
  - material_points
  - concrete_law_strain
  - concrete_law_stress
  - steel_law_strain
  - steel_law_stress
  - section_displacement
  - core_moment_at
  - cores_sway
  - core_sway_shear
  - modelled_curve_force
  - standard_crushing_strain
  - worst_limit_state
  - core_bending
  - limiting_core
  - concrete_stress_and_strain

shown: [web_along_load, loaded_in_plane, flanges_along_load]

words:
  web_along_load: {"yes": The web lies along the load., "no": The web lies across the load.}
  flanges_along_load: {"yes": The flanges lie along the load., "no": The flanges do not lie along the load.}
  loaded_in_plane: {"yes": The core has a wall along the load., "no": The core has no wall along the load.}
  has_ductile_wall_rules: {"yes": The rules for ductile walls apply., "no": The rules for ductile walls do not apply.}

at_least: [core_vertical_minimum, core_horizontal_minimum]

actions:
  worst_limit_state: {}

unchecked: {static: The strength of members other than the cores is not checked.}
