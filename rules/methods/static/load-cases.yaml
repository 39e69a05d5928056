# The storey forces as load cases for a model with rigid floors.

axes:
  offset: {title: Eccentricity, labels: [positive, negative]}

signed_eccentricity:
  title: Offset of the storey forces from the centres of mass
  symbol: e_c
  unit: m
  branches:
    - {when: label(offset) == 'positive', formula: accidental_eccentricity}
    - {when: label(offset) == 'negative', formula: -accidental_eccentricity}
  source: &cases
    document: mechanics
    evidence: derived
    basis: The storey forces of each direction act to one side of the centres of mass, and then to the other.
  notes: A positive offset moves a force along X towards +Y, and a force along Y towards +X.

floor_force_x:
  title: Force on each floor along X
  symbol: F_X
  unit: kN
  branches:
    - {when: label(direction) == 'X', formula: storey_force}
    - {when: otherwise, formula: 0 kN}
  source: *cases
  examples: [{given: {direction: [X, Y], storey_force: 10 kN}, expect: [10 kN, 0 kN], from: Worked separately}]

floor_force_y:
  title: Force on each floor along Y
  symbol: F_Y
  unit: kN
  branches:
    - {when: label(direction) == 'Y', formula: storey_force}
    - {when: otherwise, formula: 0 kN}
  source: *cases
  examples: [{given: {direction: [X, Y], storey_force: 10 kN}, expect: [0 kN, 10 kN], from: Worked separately}]

floor_torque:
  title: Torque on each floor, from X towards Y
  symbol: M_z
  unit: kN*m
  formula: signed_eccentricity * (floor_force_y - floor_force_x)
  source: *cases
  examples:
    - given: {direction: [X, Y], storey_force: 10 kN, accidental_eccentricity: 2 m}
      expect: [[-20 kN*m, 20 kN*m], [20 kN*m, -20 kN*m]]
      from: Worked separately

load_pattern:
  title: Name of the load case
  type: text
  valid: [{when: accidental_eccentricity >= 0 m, else: The code gives no accidental eccentricity.}]
  table:
    by: [label(direction), label(offset)]
    rows: [[X, positive, EX+e], [X, negative, EX-e], [Y, positive, EY+e], [Y, negative, EY-e]]
  source: *cases
  examples: [{given: {direction: [X, Y], accidental_eccentricity: 2 m}, expect: [[EX+e, EX-e], [EY+e, EY-e]], from: Named by direction and sense}]
