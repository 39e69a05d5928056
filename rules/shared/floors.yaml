# The outline of each floor, in a plan that runs from (0, 0). The library `mezzanine` restates the first five.

is_mezzanine:
  title: The floor is a mezzanine
  type: boolean
  over: storey
  detail: bookkeeping
  formula: "false"
  source: &whole {document: mechanics, evidence: derived, basis: A floor covers the whole plan unless the case says otherwise.}

floor_length_x: {title: Length of each floor along X, symbol: "L_X,i", unit: m, over: storey, detail: bookkeeping, formula: plan_x, source: *whole}
floor_length_y: {title: Length of each floor along Y, symbol: "L_Y,i", unit: m, over: storey, detail: bookkeeping, formula: plan_y, source: *whole}

floor_middle_x:
  title: Middle of each floor along X
  symbol: x_mid,i
  unit: m
  over: storey
  formula: plan_x / 2
  source: *whole
  examples: [{given: {storey: [L1], plan_x: 24 m}, expect: 12 m, from: Worked from the formula}]

floor_middle_y:
  title: Middle of each floor along Y
  symbol: y_mid,i
  unit: m
  over: storey
  formula: plan_y / 2
  source: *whole
  examples: [{given: {storey: [L1], plan_y: 18 m}, expect: 9 m, from: Worked from the formula}]

floor_plan_area:
  title: Area of the rectangle round each floor
  symbol: A_plan,i
  unit: m^2
  formula: floor_length_x * floor_length_y
  source: {document: mechanics, evidence: derived, basis: Length times width.}
  examples: [{given: {storey: [L1], plan_x: 24 m, plan_y: 18 m}, expect: 432 m^2, from: Worked from the formula}]
