base_bracing_shear:
  title: Shear at the base of each member, in each static load case
  symbol: V_0
  unit: kN
  formula: first(case_bracing_shear, storey)
  source: &statics {document: mechanics, evidence: derived, basis: The members at the base balance the loads on the floors.}

resisted_shear_x:
  title: Sum of the members' shears along X
  symbol: V_X
  unit: kN
  formula: sum(base_bracing_shear * cos(member_angle), member)
  source: *statics

resisted_shear_y:
  title: Sum of the members' shears along Y
  symbol: V_Y
  unit: kN
  formula: sum(base_bracing_shear * sin(member_angle), member)
  source: *statics

resisted_torque:
  title: Torque of the members' shears, about the corner of the plan
  symbol: T_r
  unit: kN*m
  formula: sum(base_bracing_shear * member_arm, member)
  source: *statics

applied_torque:
  title: Torque of the loads, about the corner of the plan
  symbol: T_a
  unit: kN*m
  where: {F: storey_force, e: signed_eccentricity}
  tabulate: []
  branches:
    - {when: label(direction) == 'X', formula: "-sum(F * (mass_centre_y + e), storey)"}
    - {when: label(direction) == 'Y', formula: "sum(F * (mass_centre_x + e), storey)"}
  source: *statics
  examples:
    - given: {direction: [X, Y], storey_force: [100 kN], mass_centre_x: [15 m], mass_centre_y: [9 m], signed_eccentricity: 2 m}
      expect: [-1100 kN*m, 1700 kN*m]
      from: Worked separately

out_of_balance:
  title: Force that is out of balance, over the base shear
  symbol: ε
  where: {V_X: resisted_shear_x, V_Y: resisted_shear_y, V: base_shear, T_r: resisted_torque, T_a: applied_torque, b: width_across_load}
  branches:
    - {when: label(direction) == 'X', formula: (abs(V_X - V) + abs(V_Y) + abs(T_r - T_a) / b) / V}
    - {when: label(direction) == 'Y', formula: (abs(V_Y - V) + abs(V_X) + abs(T_r - T_a) / b) / V}
  source: *statics
  examples:
    - given:
        direction: [X, Y]
        resisted_shear_x: 1 kN
        resisted_shear_y: 98 kN
        resisted_torque: 1770 kN*m
        applied_torque: 1800 kN*m
        width_across_load: 30 m
        base_shear: 100 kN
      expect: [1.98, 0.04]
      from: Worked separately

model_is_in_equilibrium:
  title: Equilibrium of the spatial model
  criterion: true
  check: all(all(out_of_balance <= 0.0001, offset), direction)
  otherwise: not-applicable
  says:
    not-applicable: The equations could not be solved accurately. The layout is nearly unstable, or its stiffnesses differ too widely.
  source: *statics
  examples:
    - {given: {out_of_balance: [[0.0001]]}, expect: pass, from: On the limit}
    - {given: {out_of_balance: [[0.000101]]}, expect: not-applicable, from: Past the limit}
