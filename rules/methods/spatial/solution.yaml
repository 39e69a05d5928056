# Every use of the model's stiffness. They share one file so that the layout is stated once.

axes:
  spatial_mode: {title: Mode, key: mode, made_by: spatial_modes}
  summed_mode: {title: Mode, made_by: spatial_modes, bulk: true}

floor_flexibilities:
  title: Flexibility of each floor
  procedure: rigid_floors.flexibilities
  method: A unit force along each axis, and a unit torque, are put on the centre of mass of one floor at a time.
  inputs: &layout
    floor: {value: label(storey), type: text, over: storey}
    height: {value: storey_height, unit: m, over: storey}
    centre: {value: mass_centre, unit: m, over: [plan_axis, storey]}
    x: {value: member_x, unit: m, over: member}
    y: {value: member_y, unit: m, over: member}
    angle: {value: member_angle, over: member}
    flexural: {value: member_flexural_rigidity, unit: N*m^2, over: [member, storey]}
    shear: {value: member_shear_rigidity, unit: N, over: [member, storey]}
    springs: {value: member_storey_stiffness, unit: N/m, over: [member, storey]}
    touches: {value: member_touches_floor, type: boolean, over: [member, storey]}
  outputs:
    sway_flexibility: {name: sway, title: Sway under a unit force, symbol: f_uu, unit: mm/MN, over: [plan_axis, storey]}
    coupled_flexibility: {name: coupling, title: Twist under a unit force, symbol: f_θu, unit: 1/GN, over: [plan_axis, storey]}
    twist_flexibility: {name: twist, title: Twist under a unit torque, symbol: f_θθ, unit: 1/(GN*m), over: storey}
  source: &statics {document: mechanics, evidence: derived, basis: Linear elastic analysis by the stiffness method.}

spatial_statics:
  title: Static analysis of the spatial model
  procedure: rigid_floors.statics
  method: >-
    The flexibility of each member comes from virtual work, in bending and in shear. The members' stiffnesses are added
    at the three freedoms of each floor, and the equations are solved for each direction and each sense of the
    eccentricity. A shear is positive along the angle of its member.
  inputs:
    <<: *layout
    force: {value: floor_load, unit: N, over: [plan_axis, storey]}
    torque: {value: floor_torque, unit: N*m, over: storey}
  outputs:
    floor_sway: {name: sway, title: Sway of the centre of mass, symbol: u, unit: mm, over: [plan_axis, storey]}
    floor_twist: {name: twist, title: Twist of the floor, symbol: θ_z, unit: mm/m, over: storey}
    case_bracing_shear: {name: shear, title: Shear in each load case, symbol: V_c, unit: kN, over: [member, storey]}
  source: *statics

pattern_statics:
  title: Static analysis for the deflected shape
  procedure: rigid_floors.statics
  method: The spatial model is solved with no accidental torque.
  inputs:
    <<: *layout
    force: {value: load_share * pattern_force, unit: N, over: [plan_axis, storey]}
    torque: {value: 0 N*m, unit: N*m, over: storey}
  outputs:
    pattern_sway: {name: sway, title: Sway of the centre of mass under that force, symbol: u_p, unit: mm, over: [plan_axis, storey]}
  source: *statics

torsion_statics:
  title: Static analysis under the accidental torques alone
  procedure: rigid_floors.statics
  method: The spatial model is solved with a torque at each floor, and no force.
  inputs:
    <<: *layout
    force: {value: 0 N, unit: N, over: [plan_axis, storey]}
    torque: {value: accidental_torque, unit: N*m, over: storey}
  outputs:
    torsion_sway: {name: sway, title: Sway under the accidental torques, symbol: u_t, unit: mm, over: [plan_axis, storey]}
    torsion_twist: {name: twist, title: Twist under the accidental torques, symbol: θ_t, unit: mm/m, over: storey}
    torsion_bracing_shear: {name: shear, title: Shear under the accidental torques, symbol: V_t, unit: kN, over: [member, storey]}
  source: *statics

spatial_modes:
  title: Natural modes of the spatial model
  procedure: rigid_floors.modes
  method: >-
    Each eigenvalue λ of the product of the flexibility and mass matrices gives a period, 2π √λ. Each shape is scaled so
    that its generalised mass is the mass of the building. Unless the case sets their number, at least nine modes are
    kept, and enough to hold 95 % of the mass along each axis. There are never more than three for each floor.
  inputs:
    <<: *layout
    mass: {value: storey_mass, unit: kg, over: storey}
    radius: {value: radius_of_gyration, unit: m, over: storey}
    count: {value: requested_modes, optional: true}
    fewest: {value: "9"}
    mass_share: {value: "0.95"}
  outputs:
    spatial_period: {name: period, title: Period of each mode of the spatial model, symbol: T_j, unit: s, over: spatial_mode}
    spatial_mode_sway: {name: sway, title: Sway in each mode, symbol: φ_u, over: [summed_mode, plan_axis, storey]}
    spatial_mode_twist: {name: twist, title: Twist in each mode, symbol: φ_θ, unit: 1/m, over: [summed_mode, storey]}
    spatial_omitted_mass_ratio:
      name: largest_omitted
      title: Greatest share of the mass in a mode of the spatial model that is left out
      symbol: α_omit
      unit: "%"
      over: plan_axis
  source: {document: mechanics, evidence: derived, basis: Free vibration of a lumped-mass system.}

spatial_mode_actions:
  title: Shears that go with each mode shape
  procedure: rigid_floors.shears
  method: The stiffness of each member times its movement in the mode.
  inputs:
    <<: *layout
    sway: {value: spatial_mode_sway, over: [plan_axis, storey]}
    twist: {value: spatial_mode_twist, unit: 1/m, over: storey}
  outputs:
    spatial_mode_shear: {name: shear, title: Shear for a unit of each mode, symbol: v_j, unit: kN/mm, over: [member, storey]}
  source: *statics
