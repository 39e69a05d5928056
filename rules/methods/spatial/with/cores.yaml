# Each core is two members of the model, one along each axis, both through its shear centre.

assessments:
  cores:
    required: [twisted_limit_state_avoided]

member_list:
  title: Members of the model
  replaces: spatial
  procedure: rigid_floors.members
  method: The listed members come first. Each core is then one member along X and one along Y, or one if it is a plain wall.
  valid: [{when: count(core) > 0 or count(bracing) > 0, else: The case has no members.}]
  inputs:
    listed: {value: label(bracing), type: text, over: bracing, optional: true}
    cores: {value: label(core), type: text, over: core, optional: true}
    resists: {value: web_along_axis or core_flange > core_thickness, type: boolean, over: [core, plan_axis], optional: true}
  outputs:
    member_name: {name: name, title: Name of the member, type: text, over: member}
    member_entry: {name: number, title: Number of the member in its list, symbol: n_m, over: member}
    member_part: {name: part, title: Part of the list or core, type: text, over: member}
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

core_facing:
  title: Way the core opens, as a unit vector
  symbol: n_c
  table:
    by: [core_opening, label(plan_axis)]
    rows:
      - [+X, X, 1]
      - [-X, X, -1]
      - [+Y, Y, 1]
      - [-Y, Y, -1]
      - [[+X, -X], Y, 0]
      - [[+Y, -Y], X, 0]
  source: *read
  examples:
    - {given: {core_opening: [+X, -X, +Y, -Y]}, expect: [[1, -1, 0, 0], [0, 0, 1, -1]], from: Read from the case}

web_along_axis:
  title: The web lies along the axis
  type: boolean
  formula: core_facing == 0
  source: *read

core_centre_line_flange:
  title: Length of a flange between centre lines
  symbol: b_0
  unit: mm
  branches:
    - {when: core_lip > core_thickness, label: to the lip, formula: core_flange - core_thickness}
    - {when: core_lip <= core_thickness < core_flange, label: to the tip, formula: core_flange - core_thickness / 2}
    - {when: otherwise, label: a plain wall, formula: 0 mm}
  source: &thin {document: mechanics, evidence: derived, basis: The theory of thin-walled open sections.}
  examples:
    - given: {core_thickness: [200 mm, 200 mm, 200 mm], core_flange: [2200 mm, 2100 mm, 0 mm], core_lip: [600 mm, 0 mm, 0 mm]}
      expect: [2000 mm, 2000 mm, 0 mm]
      from: Worked separately

core_centre_line_lip:
  title: Length of a lip from the centre line of its flange
  symbol: c_0
  unit: mm
  branches:
    - {when: core_lip > core_thickness, formula: core_lip - core_thickness / 2}
    - {when: otherwise, label: no lip, formula: 0 mm}
  source: *thin

core_centre_line_web:
  title: Length of the web between centre lines
  symbol: h_0
  unit: mm
  formula: core_web - core_thickness
  source: *thin

core_shear_centre_offset:
  title: Distance of the shear centre behind the web
  symbol: e_sc
  unit: mm
  where: {b: core_centre_line_flange, c: core_centre_line_lip, h: core_centre_line_web}
  formula: b * (3 * b * h**2 + 6 * c * h**2 - 8 * c**3) / (h**3 + 6 * b * h**2 + 6 * c * h**2 - 12 * c**2 * h + 8 * c**3)
  source: *thin
  examples:
    - given: {core_web: [4200 mm], core_thickness: [200 mm], core_flange: [2100 mm]}
      expect: 750 mm
      from: Worked from 3b² / (h + 6b) for a plain channel
    - given: {core_web: [4200 mm], core_thickness: [200 mm], core_flange: [2200 mm], core_lip: [1100 mm]}
      expect: 1179.487 mm
      within: 0.001 %
      from: Worked separately, 2 × 184 / 312

core_position:
  title: Middle of the core's web
  symbol: s_c
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: core_x}
    - {when: label(plan_axis) == 'Y', formula: core_y}
  source: *read

core_shear_centre:
  title: Shear centre of the core
  symbol: s_sc
  unit: m
  formula: core_position - core_facing * core_shear_centre_offset
  assumptions: A core acts through its shear centre. Its own stiffness in torsion and warping is not counted.
  source: *thin
  examples:
    - given: {core_x: [10 m], core_y: [9 m], core_opening: [+X], core_shear_centre_offset: [750 mm]}
      expect: [9.25 m, 9 m]
      from: Worked separately

core_middle:
  title: Middle of the rectangle that holds the core
  symbol: s_c,mid
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: core_x + core_facing * (core_depth - core_thickness) / 2}
    - {when: label(plan_axis) == 'Y', formula: core_y + core_facing * (core_depth - core_thickness) / 2}
  source: *read
  examples:
    - given: {core_x: [10 m], core_y: [9 m], core_opening: [-Y], core_flange: [2200 mm], core_thickness: [200 mm]}
      expect: [10 m, 8 m]
      from: Worked separately

core_extent:
  title: Dimension of the core along each axis
  symbol: L_c
  unit: m
  branches:
    - {when: web_along_axis, formula: core_web}
    - {when: otherwise, formula: core_depth}
  source: *read

core_passes_edge:
  title: Part of a core lies outside the plan
  qualification: doubt
  concerns: [core_shear_centre]
  when: abs(2 * core_middle - base_dimension) + core_extent > base_dimension + 2 * core_thickness
  say: Part of a core lies outside the plan. Check that "at" is the middle of its web, and check "opens_towards".
  source: *read
  examples:
    - given: &lift {plan_x: 30 m, plan_y: 18 m, core_x: [10 m], core_y: [2.8 m], core_opening: [+X], core_web: [6 m], core_flange: [2 m], core_thickness: [200 mm]}
      expect: [false, false]
      from: On the limit
    - {given: {<<: *lift, core_y: [2.79 m]}, expect: [false, true], from: Past the limit}

core_stiffness_factor:
  title: Factor on the core's stiffness
  symbol: c_c
  branches:
    - {when: given(entered_core_stiffness_factor), formula: entered_core_stiffness_factor}
    - {when: otherwise, formula: cracked_stiffness_factor}
  source: *read

core_stiffness_is_assumed:
  title: A core has no stiffness factor
  replaces: spatial
  type: boolean
  formula: any(given(core_web) and not given(entered_core_stiffness_factor), core)
  source: *read

core_flexural_rigidity:
  title: Flexural rigidity of the core along each axis
  symbol: EI_sc
  unit: GN*m^2
  branches:
    - {when: web_along_axis, label: major axis, formula: core_stiffness_factor * concrete_modulus * core_major_inertia}
    - {when: otherwise, label: minor axis, formula: core_stiffness_factor * concrete_modulus * core_minor_inertia}
  source: &beam {document: mechanics, evidence: derived, basis: A cantilever that deforms in bending and in shear.}
  assumptions: A core keeps its section from the base to the roof.

core_shear_rigidity:
  title: Shear rigidity of the core along each axis
  assumptions: The shear area of a core is 5/6 of the section of its walls that lie along the load.
  symbol: GA_sc
  unit: MN
  where: {c: core_stiffness_factor, E: concrete_modulus, t: core_thickness}
  branches:
    - {when: web_along_axis, label: the web, formula: 5 * c * E * t * core_web / (6 * modulus_ratio)}
    - {when: otherwise, label: two flanges, formula: 5 * c * E * 2 * t * core_depth / (6 * modulus_ratio)}
  source: *beam
  examples:
    - given: {core_opening: [+X], core_web: [6000 mm], core_flange: [1500 mm], core_thickness: [200 mm], concrete_modulus: [24 GPa]}
      expect: [2500 MN, 5000 MN]
      from: Worked separately, 5 GPa × 0.5 m² and × 1 m²

core_centre_x:
  title: Position of the shear centre along X
  unit: m
  formula: at(core_shear_centre, plan_axis, 'X')
  source: *read

core_centre_y:
  title: Position of the shear centre along Y
  unit: m
  formula: at(core_shear_centre, plan_axis, 'Y')
  source: *read

# A listed member never uses a core's values. It is pointed at the first core so that no look-up lacks an answer.
member_core:
  title: Core that a member belongs to
  branches:
    - {when: member_part == 'listed', formula: "1"}
    - {when: otherwise, formula: member_entry}
  source: *read
  examples: [{given: {member_part: [listed, X], member_entry: [3, 2]}, expect: [1, 2], from: Read from the case}]

member_core_axis:
  title: Axis along which a core acts as this member
  type: text
  branches:
    - {when: member_part == 'Y', formula: "'Y'"}
    - {when: otherwise, formula: "'X'"}
  source: *read

core_member_x:
  title: Shear centre of a core along X
  symbol: x_sc
  unit: m
  formula: at(core_centre_x, core, member_core)
  source: *read

core_member_y:
  title: Shear centre of a core along Y
  symbol: y_sc
  unit: m
  formula: at(core_centre_y, core, member_core)
  source: *read

core_member_flexural_rigidity:
  title: Flexural rigidity of a core as a member
  symbol: EI_m
  unit: GN*m^2
  formula: at(at(core_flexural_rigidity, core, member_core), plan_axis, member_core_axis)
  source: *read

core_member_shear_rigidity:
  title: Shear rigidity of a core as a member
  symbol: GA_m
  unit: MN
  formula: at(at(core_shear_rigidity, core, member_core), plan_axis, member_core_axis)
  source: *read

core_member_touches_floor:
  title: A core touches the floor
  type: boolean
  formula: >-
    not floor_is_partial
    or at(all(abs(core_middle - slab_middle) <= (core_extent + slab_length) / 2 + touching_distance, plan_axis), core, member_core)
  source: *read

core_sway_ratio:
  title: Sway of each core over that of the centres of mass
  symbol: ψ
  where: {u: floor_sway, theta: floor_twist, m: storey_mass, z: floor_elevation}
  formula: >-
    at(largest(abs(sum(m * z * (u + theta * (core_arm - mass_centre_arm)), storey)), offset) / abs(sum(m * z * mean(u, offset), storey)),
    plan_axis, label(direction))
  source: &twist
    document: hoult2014
    at: §6
    evidence: derived
    basis: >-
      The paper leaves out torsion. The demand on each core is raised by its share of the twist of the elastic model,
      accidental torsion included, and is never lowered. Twist grows once the cores yield unevenly, so the plan must
      still be regular.
  examples:
    - given:
        direction: [X]
        offset: [positive]
        storey_mass: [100 t]
        storey_height: [3 m]
        floor_sway: [[[10 mm, 0 mm]]]
        floor_twist: 0.5 mm/m
        mass_centre_x: [15 m]
        mass_centre_y: [9 m]
        core_shear_centre: [[15 m], [5 m]]
      expect: 1.2
      from: Worked separately, (10 + 0.5 × 4) / 10

core_arm:
  title: Lever arm of the core about the corner of the plan
  symbol: a_c
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: "-at(core_shear_centre, plan_axis, 'Y')"}
    - {when: label(plan_axis) == 'Y', formula: "at(core_shear_centre, plan_axis, 'X')"}
  source: {document: mechanics, evidence: derived, basis: Torques and twists are positive from X towards Y.}

twisted_core_demand:
  title: Displacement demand on each core, with twist
  symbol: Δ_ψ
  unit: mm
  formula: max(core_sway_ratio, 1) * forbidden_limit_demand
  source: *twist
  examples:
    - {given: {core_sway_ratio: [1.2, 0.8], forbidden_limit_demand: 50 mm}, expect: [60 mm, 50 mm], from: Worked separately}

twisted_limit_state_avoided:
  title: Displacement capacity of each core, with twist
  applies_if: passes(cores_apply)
  unit: mm
  check: twisted_core_demand < at(swaying_limit_displacement, limit_state, forbidden_limit_state)
  otherwise: not-shown
  says:
    not-shown: With the twist of the floors, the demand on a core reaches the limit state that must not be reached.
    not-applicable: The displacement checks cannot allow for the twist of a building that is not regular.
  source: *twist
  examples:
    - {given: &core {cores_apply: pass, swaying_limit_displacement: 60 mm, twisted_core_demand: 59 mm}, expect: pass, from: Within the limit}
    - {given: {<<: *core, twisted_core_demand: 60 mm}, expect: not-shown, from: On the limit}

# For the drawing: the centre line of the section, from the tip of one lip to the tip of the other.
core_corner_across:
  title: Corner of the core, from the web towards the opening
  unit: m
  branches:
    - {when: 3 <= index(core_corner) <= 4, formula: 0 m}
    - {when: otherwise, formula: core_centre_line_flange}
  source: *read
  examples: [{given: {core_centre_line_flange: [2 m]}, expect: [2 m, 2 m, 0 m, 0 m, 2 m, 2 m], from: Worked separately}]

core_corner_along:
  title: Corner of the core, from the middle of the web along it
  unit: m
  where: {h: core_centre_line_web, c: core_centre_line_lip}
  branches:
    - {when: index(core_corner) == 1, formula: c - h / 2}
    - {when: 2 <= index(core_corner) <= 3, formula: -h / 2}
    - {when: 4 <= index(core_corner) <= 5, formula: h / 2}
    - {when: index(core_corner) == 6, formula: h / 2 - c}
  source: *read
  examples:
    - {given: {core_centre_line_web: [6 m], core_centre_line_lip: [1 m]}, expect: [-2 m, -3 m, -3 m, 3 m, 3 m, 2 m], from: Worked separately}

core_corner_offset:
  title: Corner of the core, from the middle of its web
  unit: m
  branches:
    - {when: web_along_axis, formula: core_corner_along}
    - {when: otherwise, formula: core_facing * core_corner_across}
  source: *read

core_corner_x: {title: Corner of a core along X, unit: m, formula: "core_x + at(core_corner_offset, plan_axis, 'X')", source: *read}
core_corner_y: {title: Corner of a core along Y, unit: m, formula: "core_y + at(core_corner_offset, plan_axis, 'Y')", source: *read}

greatest_core_shear_x:
  title: Greatest design shear in a core along X
  unit: kN
  valid: [{when: "any(at(member_is_core, direction, 'X') > 0, member)", else: No wall lies along X.}]
  formula: at(core_design_shear, direction, 'X')
  source: *read

greatest_core_shear_y:
  title: Greatest design shear in a core along Y
  unit: kN
  valid: [{when: "any(at(member_is_core, direction, 'Y') > 0, member)", else: No wall lies along Y.}]
  formula: at(core_design_shear, direction, 'Y')
  source: *read
