# The members of the model: those of building.bracing, and then the cores, which with/cores.yaml supplies.

axes:
  member: {title: Member, key: bracing, made_by: member_list, labelled_by: member_name}

member_list:
  title: Members of the model
  procedure: rigid_floors.members
  method: The members are taken in the order of the case.
  inputs:
    listed: {value: label(bracing), type: text, over: bracing}
  outputs:
    member_name: {name: name, title: Name of the member, type: text, over: member}
    member_entry: {name: number, title: Number of the member in its list, symbol: n_m, over: member}
    member_part: {name: part, title: Part of the list or core, type: text, over: member}
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

core_member_x: {title: Shear centre of a core along X, unit: m, supplied: case}
core_member_y: {title: Shear centre of a core along Y, unit: m, supplied: case}
core_member_flexural_rigidity: {title: Flexural rigidity of a core, unit: GN*m^2, supplied: case}
core_member_shear_rigidity: {title: Shear rigidity of a core, unit: MN, supplied: case}
core_member_touches_floor: {title: A core touches the floor, type: boolean, supplied: case}

member_x:
  title: Position of each member along X
  symbol: x
  unit: m
  branches:
    - {when: &listed member_part == 'listed', formula: "at(bracing_x, bracing, member_entry)"}
    - {when: otherwise, formula: core_member_x}
  source: *read

member_y:
  title: Position of each member along Y
  symbol: y
  unit: m
  branches:
    - {when: *listed, formula: "at(bracing_y, bracing, member_entry)"}
    - {when: otherwise, formula: core_member_y}
  source: *read

member_angle:
  title: Angle of each member
  symbol: β
  unit: deg
  branches:
    - {when: *listed, formula: "at(bracing_angle, bracing, member_entry)"}
    - {when: member_part == 'X', formula: 0 deg}
    - {when: member_part == 'Y', formula: 90 deg}
  source: *read
  examples: [{given: {member_part: [X, Y]}, expect: [0 deg, 90 deg], from: Read from the case}]

member_flexural_rigidity:
  title: Flexural rigidity in the model
  symbol: EI
  unit: GN*m^2
  over: storey
  branches:
    - {when: *listed, formula: "at(bracing_flexural_rigidity, bracing, member_entry)"}
    - {when: otherwise, formula: core_member_flexural_rigidity}
  source: *read

member_shear_rigidity:
  title: Shear rigidity in the model
  symbol: GA
  unit: MN
  over: storey
  branches:
    - {when: *listed, formula: "at(bracing_shear_rigidity, bracing, member_entry)"}
    - {when: otherwise, formula: core_member_shear_rigidity}
  source: *read

member_storey_stiffness:
  title: Storey stiffness in the model
  symbol: k
  unit: MN/m
  over: storey
  branches:
    - {when: *listed, formula: "at(bracing_storey_stiffness, bracing, member_entry)"}
    - {when: otherwise, formula: 0 MN/m}
  source: *read
  examples: [{given: {member_part: [X], storey: [L1]}, expect: 0 MN/m, from: A core is not a frame}]

member_touches_floor:
  title: The member is tied to the floor
  type: boolean
  branches:
    - {when: *listed, formula: "at(bracing_touches_floor, bracing, member_entry)"}
    - {when: otherwise, formula: core_member_touches_floor}
  source: *read

member_is_present:
  title: The member stands in the storey
  type: boolean
  formula: member_flexural_rigidity > 0 GN*m^2 or member_storey_stiffness > 0 MN/m
  source: *read
  examples:
    - given: {member_flexural_rigidity: [0.001 GN*m^2, 0 GN*m^2, 0 GN*m^2], member_storey_stiffness: [0 MN/m, 0.001 MN/m, 0 MN/m]}
      expect: [true, true, false]
      from: Read from the case

member_arm:
  title: Lever arm of each member about the corner of the plan
  symbol: a
  unit: m
  formula: member_x * sin(member_angle) - member_y * cos(member_angle)
  source: {document: mechanics, evidence: derived, basis: The torque of a unit force along the member.}
  examples:
    - {given: {member_x: [20 m], member_y: [0 m], member_angle: [30 deg]}, expect: 10 m, from: Worked separately}
    - {given: {member_x: [20 m], member_y: [2 m], member_angle: [0 deg]}, expect: -2 m, from: Worked separately}
