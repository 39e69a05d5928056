rigidity_centre_x:
  title: Centre of rigidity along X
  symbol: x_r
  unit: m
  formula: mass_centre_x - at(coupled_flexibility, plan_axis, 'Y') / twist_flexibility
  source: &single
    document: mechanics
    evidence: derived
    basis: >-
      Above one storey the centre of rigidity depends on the loads. It is taken as the point at which a force on that
      floor alone does not twist that floor.
  examples:
    - given: &floor
        mass_centre_x: [15 m]
        mass_centre_y: [9 m]
        sway_flexibility: [[1.04 mm/MN, 4.25 mm/MN]]
        coupled_flexibility: [[0.02 1/GN, 0.05 1/GN]]
        twist_flexibility: [0.01 /GN/m]
      expect: 10 m
      from: Worked separately

rigidity_centre_y:
  title: Centre of rigidity along Y
  symbol: y_r
  unit: m
  formula: mass_centre_y + at(coupled_flexibility, plan_axis, 'X') / twist_flexibility
  source: *single
  examples: [{given: *floor, expect: 11 m, from: Worked separately}]

modelled_eccentricity:
  title: Distance from the centre of rigidity to the centre of mass
  symbol: e_model
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: mass_centre_x - rigidity_centre_x}
    - {when: label(plan_axis) == 'Y', formula: mass_centre_y - rigidity_centre_y}
  source: *single
  examples: [{given: *floor, expect: [5 m, -2 m], from: Worked separately}]

modelled_torsional_radius:
  title: Torsional radius of the model
  symbol: r_model
  unit: m
  where: {f_u: sway_flexibility, f_t: twist_flexibility, e: modelled_eccentricity}
  branches:
    - {when: label(plan_axis) == 'X', formula: "sqrt(at(f_u, plan_axis, 'Y') / f_t - e**2)"}
    - {when: label(plan_axis) == 'Y', formula: "sqrt(at(f_u, plan_axis, 'X') / f_t - e**2)"}
  source:
    document: mechanics
    evidence: derived
    basis: The root of the torsional stiffness over the lateral stiffness, both at the centre of rigidity of the floor.
  examples: [{given: *floor, expect: [20 m, 10 m], from: "Worked separately, √(425 − 25) and √(104 − 4)"}]
