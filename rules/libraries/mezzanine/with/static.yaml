assessments:
  static:
    when: has_mezzanine
    optional: [mezzanine_torque]

mezzanine_torque:
  title: Torque of the mezzanines about the middle of the plan, in each storey
  symbol: M_m,i
  unit: kN*m
  formula: abs(sum_down(storey_force * floor_offset, storey))
  assumptions: The torque of a mezzanine acts together with the accidental torque, which keeps the width of the whole plan.
  source: {document: mechanics, evidence: derived, basis: A storey carries the torques of its own floor and of those above.}
  examples:
    - {given: {storey_force: [20 kN, 100 kN], floor_offset: [-9 m, 0 m]}, expect: [180 kN*m, 0 kN*m], from: Worked from the formula}
