mass_centre_offset:
  title: Distance of the centre of mass from the middle of the plan, across the load
  symbol: e_c,i
  unit: m
  branches:
    - {when: label(direction) == 'X', formula: abs(mass_centre_y - plan_y / 2)}
    - {when: label(direction) == 'Y', formula: abs(mass_centre_x - plan_x / 2)}
  source: {document: mechanics, evidence: derived, basis: "The plan runs from (0, 0)."}
  examples:
    - {given: {plan_x: 30 m, plan_y: 18 m, mass_centre_x: [12 m], mass_centre_y: [10 m]}, expect: [1 m, 3 m], from: Worked from the formula}
