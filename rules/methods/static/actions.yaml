assessments:
  static:
    required: [static_method_permitted, period, base_shear, storey_force, storey_shear, overturning_moment]
    optional: [storey_torque]

given_period:
  title: Fundamental period from the engineer's analysis
  symbol: T_given
  unit: s
  input: building.directions[direction].period
  from_export: main-period
  above: 0 s
  plausible: [0.05 s, 10 s]
  words: {model: modelled_period}

modelled_period: {title: "A spatial model for the period, from building.bracing", unit: s, supplied: case}

storey_shear:
  title: Storey shear
  symbol: V_i
  unit: kN
  formula: sum_down(storey_force, storey)
  source: {document: mechanics, evidence: derived, basis: A storey carries the forces at its floor and above.}
  examples:
    - {given: {storey_force: [10 kN, 20 kN, 30 kN]}, expect: [60 kN, 50 kN, 30 kN], from: Worked from the formula}

overturning_moment:
  title: Overturning moment at the foot of each storey
  symbol: M_i
  unit: kN*m
  formula: sum_down(storey_shear * storey_height, storey)
  source: {document: mechanics, evidence: derived, basis: Each storey adds its shear times its height.}

storey_torque:
  title: Accidental torque at each floor, in either sense
  symbol: M_t,i
  unit: kN*m
  formula: accidental_eccentricity * storey_force
  source: {document: mechanics, evidence: derived, basis: Force times eccentricity.}
