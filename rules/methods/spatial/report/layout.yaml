sections:
  spatial_members:
    title: Walls, cores and frames
    order: 120
    steps: [bracing_flexural_rigidity, bracing_shear_rigidity, core_shear_centre_offset, core_shear_centre, core_flexural_rigidity, core_shear_rigidity]
  spatial_centres:
    title: Centres of mass and rigidity
    order: 130
    steps:
      - mass_centre_x
      - mass_centre_y
      - twist_flexibility
      - coupled_flexibility
      - sway_flexibility
      - rigidity_centre_x
      - rigidity_centre_y
      - structural_eccentricity
      - torsional_radius
      - uniform_radius_of_gyration
      - radius_of_gyration
  spatial_modes: {title: Modes of the spatial model, order: 140, steps: [spatial_period, spatial_mass_ratio, spatial_twist_ratio]}
  spatial_statics:
    title: Static analysis and its equilibrium
    order: 150
    steps: [member_arm, base_bracing_shear, resisted_shear_x, resisted_shear_y, resisted_torque, applied_torque, model_is_in_equilibrium]
  drift: {steps: [edge_deflection]}
  spatial_effects:
    title: Member forces under each direction
    order: 305
    steps: [bracing_shear, bracing_moment, modal_bracing_shear, modal_bracing_moment, dynamic_bracing_shear, dynamic_bracing_moment]
  spatial_forces:
    title: Design forces in the members
    order: 306
    steps: [combined_bracing_shear, combined_bracing_moment, design_bracing_shear, governing_shear_case, design_bracing_moment, governing_moment_case, bracing_plan]

# The stiffness equations are too many to redo by hand. The check of equilibrium stands in for them.
full:
  - member_list
  - member_x
  - member_y
  - member_angle
  - member_is_core
  - bracing_is_present
  - bracing_kind
  - bracing_stiffness_factor
  - usual_mass_centre_x
  - usual_mass_centre_y
  - slab_length
  - core_facing
  - floor_flexibilities
  - spatial_statics
  - torsion_statics
  - spatial_modes
  - spatial_mass_ratio
  - spatial_twist_ratio
  - base_bracing_shear
  - out_of_balance
  - bracing_shear
  - bracing_moment
  - edge_deflection
  - edge_movement
  - edge_storey_movement
  - spatial_deflection
  - spatial_storey_drift
  - governing_shear_case
  - governing_moment_case
  - modal_bracing_shear
  - modal_bracing_moment
  - dynamic_bracing_moment
  - twisted_edge_movement
  - twisted_edge_drift
  - core_sway_ratio
  - member_moment_usage

folded: [web_along_axis, core_position]

titles:
  bracing_is_present: The member stands in the storey
  bracing_stiffness_factor: Factor for cracking
  bracing_shear: Shear under one direction
  bracing_moment: Moment under one direction
  base_bracing_shear: Base shear of each member
  combined_bracing_shear: Shear, with both directions
  combined_bracing_moment: Moment, with both directions
  design_bracing_moment: Design moment in each member
  governing_shear_case: Case for shear
  governing_moment_case: Case for moment
  member_arm: Lever arm about the origin
  resisted_shear_x: Shear along X
  resisted_shear_y: Shear along Y
  resisted_torque: Torque of the members
  applied_torque: Torque of the loads
  spatial_deflection: Elastic deflection of the edge
  spatial_storey_drift: Elastic drift of the edge
  edge_deflection: Edge deflection along the load
  spatial_period: Period of each mode
  spatial_mass_ratio: Share of the mass
  spatial_twist_ratio: Share of the rotary inertia
  modelled_eccentricity: Offset of the centre of mass
  structural_eccentricity: Structural eccentricity
  uniform_radius_of_gyration: Radius of gyration

words:
  model_is_in_equilibrium:
    pass: In each load case, the members' shears add up to the base shear along the load, to zero across it, and to the torque of the loads.

drawing: {plans: [bracing_plan]}

unchecked: {spatial: Member strength is not checked.}

actions:
  design_bracing_shear: {title: Greatest design shear in a member, each: member}
  design_bracing_moment: {title: Greatest design moment in a member, each: member}
