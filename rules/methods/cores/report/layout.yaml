sections:
  core_sections: {title: Core sections and materials, order: 310, steps: [core_area, core_major_inertia, core_minor_inertia, concrete_modulus, concrete_law_stress, core_layout, axial_load_carried]}
  core_curves: {title: Moment and curvature of the cores, order: 320, steps: [moment_curvature, plastic_hinge_length]}
  core_displacements: {title: Displacement capacity of the cores, order: 330, packs: [cores], steps: [limiting_displacement, limit_state_reached, limit_state_avoided]}
  core_strength: {title: Strength of the cores, order: 340, steps: [core_design_shear, core_design_moment, core_flexure, core_shear, core_vertical_minimum, core_horizontal_minimum]}
at_least: [core_vertical_minimum, core_horizontal_minimum]
