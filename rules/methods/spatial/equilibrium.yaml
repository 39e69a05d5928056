applied_storey_torque:
  title: Torque of the loads above, about the corner of the plan
  symbol: T_a
  unit: kN*m
  formula: sum_down(sum(floor_load * mass_centre_arm, plan_axis) + floor_torque, storey)
  detail: formula
  source: &statics {document: mechanics, evidence: derived, basis: The members of a storey balance the loads above it.}
  examples:
    - given: {floor_load: [[0 kN, 100 kN]], mass_centre_x: [15 m], mass_centre_y: [9 m], floor_torque: 300 kN*m}
      expect: 1800 kN*m
      from: Worked separately

resisted_shear_x:
  title: Sum of the members' shears along X
  symbol: V_X
  unit: kN
  formula: sum(case_bracing_shear * cos(member_angle), member)
  detail: formula
  source: *statics

resisted_shear_y:
  title: Sum of the members' shears along Y
  symbol: V_Y
  unit: kN
  formula: sum(case_bracing_shear * sin(member_angle), member)
  detail: formula
  source: *statics

resisted_torque:
  title: Torque of the members' shears, about the corner of the plan
  symbol: T_r
  unit: kN*m
  formula: sum(case_bracing_shear * member_arm, member)
  detail: formula
  source: *statics

out_of_balance:
  title: Force that is out of balance, over the base shear
  symbol: ε
  where: {V_X: resisted_shear_x, V_Y: resisted_shear_y, F: floor_load, T_r: resisted_torque, T_a: applied_storey_torque}
  formula: >-
    (abs(V_X - sum_down(at(F, plan_axis, 'X'), storey)) + abs(V_Y - sum_down(at(F, plan_axis, 'Y'), storey))
    + abs(T_r - T_a) / width_across_load) / base_shear
  detail: bookkeeping
  source: *statics
  examples:
    - given:
        floor_load: [[0 kN, 100 kN]]
        resisted_shear_x: 1 kN
        resisted_shear_y: 98 kN
        resisted_torque: 1770 kN*m
        applied_storey_torque: 1800 kN*m
        width_across_load: 30 m
        base_shear: 100 kN
      expect: 0.04
      from: Worked separately

model_is_in_equilibrium:
  title: The members balance the loads in every storey and load case
  criterion: true
  check: all(all(all(out_of_balance <= 0.0001, storey), offset), direction)
  otherwise: not-applicable
  says:
    not-applicable: The equations could not be solved accurately. The layout is nearly unstable, or its stiffnesses differ too widely.
  source: *statics
  examples:
    - {given: {out_of_balance: [[[0.0001]]]}, expect: pass, from: On the limit}
    - {given: {out_of_balance: [[[0.000101]]]}, expect: not-applicable, from: Past the limit}
