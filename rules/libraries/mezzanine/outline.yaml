assessments:
  all:
    when: has_mezzanine
    not_checked:
      - >-
        The ties between a mezzanine and the lateral system, and the shear in any column that a mezzanine makes short.
        A mezzanine is taken to move with the rest of the building.

mezzanine_start_x:
  title: Near edge of the mezzanine along X
  symbol: x_0,i
  unit: m
  input: building.storeys[storey].mezzanine.X.from
  position: 0
  min: 0 m
  help: &outline 'The plan runs from (0, 0). Write mezzanine: {X: [0 m, 12 m], Y: [0 m, 8 m]}.'
  refuse: [{when: given(mezzanine_start_x) and not mezzanine_is_outlined, say: &both 'a mezzanine needs both its edges along X and along Y, as in {X: [0 m, 12 m], Y: [0 m, 8 m]}.'}]

mezzanine_end_x:
  title: Far edge of the mezzanine along X
  symbol: x_1,i
  unit: m
  input: building.storeys[storey].mezzanine.X.to
  position: 1
  above: 0 m
  help: *outline
  refuse:
    - {when: given(mezzanine_end_x) and not mezzanine_is_outlined, say: *both}
    - {when: mezzanine_end_x <= mezzanine_start_x, say: the far edge must lie beyond the near edge.}
    - {when: given(mezzanine_end_x) and not given(plan_x), say: "a mezzanine is placed on the plan, so give building.plan too."}
    - {when: mezzanine_end_x > plan_x, say: "this is outside building.plan, which runs from (0, 0)."}
    - when: given(mezzanine_end_x) and index(storey) == count(storey)
      say: the highest floor is the roof, and cannot be a mezzanine. For a smaller storey at the top, give its "setback".

mezzanine_start_y:
  title: Near edge of the mezzanine along Y
  symbol: y_0,i
  unit: m
  input: building.storeys[storey].mezzanine.Y.from
  position: 0
  min: 0 m
  help: *outline
  refuse: [{when: given(mezzanine_start_y) and not mezzanine_is_outlined, say: *both}]

mezzanine_end_y:
  title: Far edge of the mezzanine along Y
  symbol: y_1,i
  unit: m
  input: building.storeys[storey].mezzanine.Y.to
  position: 1
  above: 0 m
  help: *outline
  refuse:
    - {when: given(mezzanine_end_y) and not mezzanine_is_outlined, say: *both}
    - {when: mezzanine_end_y <= mezzanine_start_y, say: the far edge must lie beyond the near edge.}
    - {when: given(mezzanine_end_y) and not given(plan_y), say: "a mezzanine is placed on the plan, so give building.plan too."}
    - {when: mezzanine_end_y > plan_y, say: "this is outside building.plan, which runs from (0, 0)."}

mezzanine_is_outlined:
  title: All four edges of the mezzanine are given
  type: boolean
  detail: bookkeeping
  formula: given(mezzanine_start_x) and given(mezzanine_end_x) and given(mezzanine_start_y) and given(mezzanine_end_y)
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

is_mezzanine:
  title: The floor is a mezzanine
  replaces: shared
  type: boolean
  over: storey
  detail: bookkeeping
  formula: mezzanine_is_outlined
  source: *read

has_mezzanine:
  title: The building has a mezzanine
  type: boolean
  formula: any(is_mezzanine, storey)
  source: *read

full_floor_count:
  title: Number of storeys, without the mezzanines
  symbol: n_full
  formula: sum(counts_as_storey, storey)
  tabulate: []
  source: &count {document: mechanics, evidence: derived, basis: "A mezzanine lies within a storey. Not counting it is the safer choice."}
  examples: [{given: {is_mezzanine: [true, false, false]}, expect: 2, from: Counted}]

counts_as_storey:
  title: Storeys that each floor adds
  symbol: n_i
  detail: bookkeeping
  branches:
    - {when: is_mezzanine, formula: "0"}
    - {when: not is_mezzanine, formula: "1"}
  source: *count

floor_length_x:
  title: Length of each floor along X
  replaces: shared
  symbol: L_X,i
  unit: m
  branches:
    - {when: is_mezzanine, formula: mezzanine_end_x - mezzanine_start_x}
    - {when: not is_mezzanine, formula: plan_x}
  source: &edges {document: mechanics, evidence: derived, basis: A mezzanine is taken as the rectangle between its edges.}
  examples:
    - given: &along_x {is_mezzanine: [true, false], mezzanine_start_x: 2 m, mezzanine_end_x: 10 m, plan_x: 30 m, mezzanine_is_outlined: true}
      expect: [8 m, 30 m]
      from: Worked from the formula

floor_middle_x:
  title: Middle of each floor along X
  replaces: shared
  symbol: x_mid,i
  unit: m
  branches:
    - {when: is_mezzanine, formula: (mezzanine_start_x + mezzanine_end_x) / 2}
    - {when: not is_mezzanine, formula: plan_x / 2}
  source: *edges
  examples: [{given: *along_x, expect: [6 m, 15 m], from: Worked from the formula}]

floor_length_y:
  title: Length of each floor along Y
  replaces: shared
  symbol: L_Y,i
  unit: m
  branches:
    - {when: is_mezzanine, formula: mezzanine_end_y - mezzanine_start_y}
    - {when: not is_mezzanine, formula: plan_y}
  source: *edges
  examples:
    - given: &along_y {is_mezzanine: [true, false], mezzanine_start_y: 2 m, mezzanine_end_y: 10 m, plan_y: 30 m, mezzanine_is_outlined: true}
      expect: [8 m, 30 m]
      from: Worked from the formula

floor_middle_y:
  title: Middle of each floor along Y
  replaces: shared
  symbol: y_mid,i
  unit: m
  branches:
    - {when: is_mezzanine, formula: (mezzanine_start_y + mezzanine_end_y) / 2}
    - {when: not is_mezzanine, formula: plan_y / 2}
  source: *edges
  examples: [{given: *along_y, expect: [6 m, 15 m], from: Worked from the formula}]

floor_offset:
  title: Distance from the middle of the plan to the middle of each floor, across the load
  symbol: e_m,i
  unit: m
  branches:
    - {when: label(direction) == 'X', formula: floor_middle_y - plan_y / 2}
    - {when: label(direction) == 'Y', formula: floor_middle_x - plan_x / 2}
  source: {document: mechanics, evidence: derived, basis: The mass of a mezzanine is taken at its middle.}
  examples:
    - given: {floor_middle_x: [6 m], floor_middle_y: [13 m], plan_x: 30 m, plan_y: 18 m}
      expect: [4 m, -9 m]
      from: Worked from the formula
