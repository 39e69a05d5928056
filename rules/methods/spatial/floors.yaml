# A force along X at y turns the floor by −y times the force, and one along Y at x by +x. These are the "arms".

axes:
  edge: {title: Edge, labels: [near, far]}

floor_start:
  title: Position of the near edge of each floor
  symbol: s_0
  unit: m
  over: [storey, plan_axis]
  branches:
    - {when: setbacks_are_listed, formula: "sum_up(near_setback, storey)"}
    - {when: otherwise, formula: 0 m}
  source: &geometry {document: mechanics, evidence: derived, basis: The geometry of the plan.}

slab_length:
  title: Dimension of each floor slab
  symbol: L_s
  unit: m
  branches:
    - {when: is_mezzanine and label(plan_axis) == 'X', formula: floor_length_x}
    - {when: is_mezzanine and label(plan_axis) == 'Y', formula: floor_length_y}
    - {when: otherwise, formula: floor_dimension}
  source: *geometry

slab_middle:
  title: Middle of each floor slab
  symbol: s_mid
  unit: m
  branches:
    - {when: is_mezzanine and label(plan_axis) == 'X', formula: floor_middle_x}
    - {when: is_mezzanine and label(plan_axis) == 'Y', formula: floor_middle_y}
    - {when: otherwise, formula: floor_start + floor_dimension / 2}
  source: *geometry
  examples:
    - {given: {plan_x: 30 m, plan_y: 18 m, storey: [L1]}, expect: [15 m, 9 m], from: Worked separately}

usual_mass_centre_x:
  title: Middle of the floor along X
  symbol: x_mid
  unit: m
  formula: at(slab_middle, plan_axis, 'X')
  source: &even {document: mechanics, evidence: derived, basis: The mass is taken as spread evenly over the floor.}

usual_mass_centre_y:
  title: Middle of the floor along Y
  symbol: y_mid
  unit: m
  formula: at(slab_middle, plan_axis, 'Y')
  source: *even

mass_centre:
  title: Centre of mass
  symbol: s_m
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: mass_centre_x}
    - {when: label(plan_axis) == 'Y', formula: mass_centre_y}
  source: *geometry

mass_centre_arm:
  title: Lever arm of the centre of mass about the corner of the plan
  symbol: a_m
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: -mass_centre_y}
    - {when: label(plan_axis) == 'Y', formula: mass_centre_x}
  source: &arm {document: mechanics, evidence: derived, basis: Torques and twists are positive from X towards Y.}

edge_position:
  title: Position of each edge
  symbol: s_e
  unit: m
  branches:
    - {when: label(edge) == 'near', formula: floor_start}
    - {when: label(edge) == 'far', formula: floor_start + floor_dimension}
  source: *geometry

edge_arm:
  title: Lever arm of each edge about the corner of the plan
  symbol: a_e
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: "-at(edge_position, plan_axis, 'Y')"}
    - {when: label(plan_axis) == 'Y', formula: "at(edge_position, plan_axis, 'X')"}
  source: *arm
  examples:
    - {given: {plan_x: 30 m, plan_y: 18 m, storey: [L1]}, expect: [[0 m, -18 m], [0 m, 30 m]], from: Worked separately}

touching_distance:
  title: Greatest gap between a floor and the centre line of a member that it holds
  symbol: g_t
  unit: m
  formula: 0.3 m
  source: {document: mechanics, evidence: derived, basis: It is half of a thick wall or column.}

bracing_reach:
  title: Distance from the middle of a member to its end
  symbol: r_b
  unit: m
  branches:
    - {when: bracing_kind == 'wall' and bracing_is_present, formula: bracing_length / 2}
    - {when: otherwise, label: it may run across the whole plan, formula: plan_x + plan_y}
  source: *geometry

floor_is_partial:
  title: The floor covers only part of the plan
  type: boolean
  formula: any(slab_length < base_dimension, plan_axis)
  source: *geometry

bracing_touches_floor:
  title: The member touches the floor
  type: boolean
  over: bracing
  where: {x: bracing_x, y: bracing_y, b: bracing_angle, r: bracing_reach, g: touching_distance, L: slab_length, x_c: usual_mass_centre_x, y_c: usual_mass_centre_y}
  formula: >-
    not floor_is_partial or (
    abs(x - x_c) <= at(L, plan_axis, 'X') / 2 + r * abs(cos(b)) + g
    and abs(y - y_c) <= at(L, plan_axis, 'Y') / 2 + r * abs(sin(b)) + g
    and abs((x - x_c) * sin(b) - (y - y_c) * cos(b)) <= (at(L, plan_axis, 'X') * abs(sin(b)) + at(L, plan_axis, 'Y') * abs(cos(b))) / 2 + g)
  warn:
    - when: bracing_is_present and not bracing_touches_floor
      say: A member lies outside a floor that covers only part of the plan, so it is not tied to that floor.
  source: *geometry
  examples:
    - given: &part
        plan_x: 30 m
        plan_y: 18 m
        slab_length: [[12 m, 18 m]]
        slab_middle: [[6 m, 9 m]]
        bracing_x: [12.3 m, 12.31 m, 15.3 m, 15.31 m]
        bracing_y: [9 m, 9 m, 0 m, 0 m]
        bracing_angle: [90 deg, 90 deg, 0 deg, 0 deg]
        bracing_length: [[6 m, 6 m, 6 m, 6 m]]
      expect: [true, false, true, false]
      from: On each side of the limit
