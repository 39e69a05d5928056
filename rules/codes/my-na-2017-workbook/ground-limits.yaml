greatest_shallow_depth:
  title: Greatest depth of a shallow deposit
  symbol: H_shallow
  unit: m
  workbook: &limits {file: annex_workbook, sheet: Ground types, value: Greatest depth of a shallow deposit}

deep_a_period:
  title: Site period at which deep type A ends
  symbol: T_S,A
  unit: s
  workbook: {<<: *limits, value: "Deep A, site period below"}

deep_b_period:
  title: Site period at which deep type B ends
  symbol: T_S,B
  unit: s
  workbook: {<<: *limits, value: "Deep B, site period below"}

deep_c_period:
  title: Site period at which deep type C ends
  symbol: T_S,C
  unit: s
  workbook: {<<: *limits, value: "Deep C, site period below"}

deep_d_period:
  title: Site period at which deep type D ends
  symbol: T_S,D
  unit: s
  workbook: {<<: *limits, value: "Deep D, site period below"}

plastic_index_limit:
  title: Plasticity index above which soil is highly plastic
  symbol: PI_E
  workbook: {<<: *limits, value: "Deep E, plasticity index above"}

plastic_thickness_limit:
  title: Thickness of highly plastic soil that makes deep type E
  symbol: H_PI,E
  unit: m
  workbook: {<<: *limits, value: "Deep E, least thickness of such soil"}

greatest_rock_cover:
  title: Greatest cover on rock of shallow type A
  symbol: H_A
  unit: m
  workbook: {<<: *limits, value: "Shallow A, greatest cover on rock"}

greatest_alluvium_depth:
  title: Greatest depth to rock of shallow type E
  symbol: H_E
  unit: m
  workbook: {<<: *limits, value: "Shallow E, greatest depth to rock"}

shallow_a_velocity:
  title: Velocity at which shallow type A starts
  symbol: v_A
  unit: m/s
  workbook: {<<: *limits, value: "Shallow A, velocity above"}

shallow_b_velocity:
  title: Velocity at which shallow type B starts
  symbol: v_B
  unit: m/s
  workbook: {<<: *limits, value: "Shallow B, velocity above"}

shallow_c_velocity:
  title: Velocity at which shallow type C starts
  symbol: v_C
  unit: m/s
  workbook: {<<: *limits, value: "Shallow C, velocity above"}

shallow_b_count:
  title: SPT N at which shallow type B starts
  symbol: N_B
  workbook: {<<: *limits, value: "Shallow B, SPT N above"}

shallow_c_count:
  title: SPT N at which shallow type C starts
  symbol: N_C
  workbook: {<<: *limits, value: "Shallow C, SPT N above"}
