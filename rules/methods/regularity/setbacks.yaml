has_setbacks:
  title: Stepped back in plan
  type: boolean
  input: building.regularity.setbacks
  help: State false, or give "setback" on each storey that is smaller in plan than the one below.
  example: false
  refuse:
    - when: has_setbacks != setbacks_are_listed
      say: this must be true if a storey has a "setback", and false if none has.

entered_near_setback:
  title: Set-back given for the near face
  symbol: s_near,given
  unit: m
  input: building.storeys[storey].setback[plan_axis].near
  position: 0
  min: 0 m
  help: &overhang >-
    How far the face steps in from the storey below. The criteria do not cover a storey that is larger than the one
    below, so declare such a building not regular in elevation.
  refuse:
    - when: index(storey) == 1 and entered_near_setback > 0 m
      say: &lowest the lowest storey has none below it to step in from. Its size is building.plan.
    - when: entered_near_setback > 0 m and not available(base_dimension)
      say: &no_plan a set-back is judged against the plan, so give building.plan along this axis too.

entered_far_setback:
  title: Set-back given for the far face
  symbol: s_far,given
  unit: m
  input: building.storeys[storey].setback[plan_axis].far
  position: 1
  min: 0 m
  help: *overhang
  refuse:
    - {when: index(storey) == 1 and entered_far_setback > 0 m, say: *lowest}
    - {when: entered_far_setback > 0 m and not available(base_dimension), say: *no_plan}

setbacks_are_listed:
  title: The case lists set-backs
  detail: full
  type: boolean
  formula: any(any(given(entered_near_setback) or given(entered_far_setback), plan_axis), storey)
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

near_setback:
  title: Set-back of the near face
  detail: full
  symbol: s_near
  unit: m
  over: [storey, plan_axis]
  branches:
    - {when: given(entered_near_setback), formula: entered_near_setback}
    - {when: not given(entered_near_setback) and (setbacks_are_listed or not has_setbacks), formula: 0 m}
    - {when: otherwise, outside: &unlisted The case says that there are set-backs but lists none.}
  source: *read

far_setback:
  title: Set-back of the far face
  detail: full
  symbol: s_far
  unit: m
  over: [storey, plan_axis]
  branches:
    - {when: given(entered_far_setback), formula: entered_far_setback}
    - {when: not given(entered_far_setback) and (setbacks_are_listed or not has_setbacks), formula: 0 m}
    - {when: otherwise, outside: *unlisted}
  source: *read

base_dimension:
  title: Plan dimension at the base
  detail: full
  symbol: L_0
  unit: m
  branches:
    - {when: label(plan_axis) == 'X', formula: plan_x}
    - {when: label(plan_axis) == 'Y', formula: plan_y}
  source: *read

floor_dimension:
  title: Plan dimension of each storey
  symbol: L_i
  unit: m
  over: storey
  branches:
    - {when: setbacks_are_listed, formula: "base_dimension - sum_up(near_setback + far_setback, storey)"}
    - {when: otherwise, formula: base_dimension}
  refuse:
    - when: floor_dimension <= 0 m and (given(entered_near_setback) or given(entered_far_setback))
      say: the set-backs leave nothing of the plan. Give each from the storey below, not from the base.
  warn:
    - when: >-
        floor_area < 0.8 * previous(floor_area, storey, floor_area)
        and all(floor_dimension == previous(floor_dimension, storey, floor_dimension), plan_axis)
      say: A floor has under 80 % of the area of the one below, but its storey lists no set-back.
  tabulate: [near_setback, far_setback]
  source: {document: mechanics, evidence: derived, basis: The base less the set-backs so far.}

dimension_below:
  title: Plan dimension of the storey below
  detail: full
  symbol: L_below
  unit: m
  formula: previous(floor_dimension, storey, base_dimension)
  source: *read

setback_ratio:
  title: Set-back of both faces, over the dimension below
  symbol: ρ_i
  unit: "%"
  formula: (near_setback + far_setback) / dimension_below
  source: &symmetric
    document: en1998-1
    at: 4.2.3.3(5)a
    evidence: single
    basis: A published designers' guide to EN 1998-1, which states the limit as 10 % on each side.

setbacks_are_symmetric:
  title: The set-backs keep the symmetry
  type: boolean
  formula: all(near_setback == far_setback, storey)
  tabulate: []
  source: &unsymmetric {document: en1998-1, at: 4.2.3.3(5)c, evidence: single, basis: &guide A published designers' guide to EN 1998-1.}

setback_limit:
  title: Limit on the set-back of both faces
  symbol: ρ_lim
  unit: "%"
  where: {rho: setback_ratio, z: floor_elevation, h: storey_height, H: building_height}
  tabulate: [setback_ratio]
  branches:
    - when: rho > 0 and rho == sum(rho, storey) and z - h <= 0.15 * H
      label: a single set-back in the lowest 15 % of the height
      formula: 50 %
      source: {at: 4.2.3.3(5)b, evidence: single, basis: *guide}
    - {when: otherwise, label: the exception is a single set-back in the lowest 15 % of the height, formula: 20 %}
  source: *symmetric

setback_criterion:
  title: Set-back at each storey
  criterion: true
  check: setback_ratio <= setback_limit
  source: *symmetric

face_setback_ratio:
  title: Greatest unsymmetric set-back of one face, over the dimension below
  symbol: ρ_face
  unit: "%"
  tabulate: []
  branches:
    - {when: setbacks_are_symmetric, label: symmetric, formula: 0 %}
    - {when: otherwise, label: not symmetric, formula: "largest(max(near_setback, far_setback) / dimension_below, storey)"}
  source: *unsymmetric
  notes: >-
    Where any set-back along an axis is unsymmetric, the limits on one face apply to all those along it, even to a
    single one near the base. That is the stricter interpretation.

face_setback_criterion:
  title: Each unsymmetric set-back
  criterion: true
  check: face_setback_ratio <= 10 %
  source: *unsymmetric

total_setback_ratio:
  title: Sum of the unsymmetric set-backs of one face, over the base dimension
  symbol: ρ_sum
  unit: "%"
  tabulate: []
  branches:
    - {when: setbacks_are_symmetric, label: symmetric, formula: 0 %}
    - when: otherwise
      label: not symmetric
      formula: max(sum(near_setback, storey), sum(far_setback, storey)) / base_dimension
  source: *unsymmetric

total_setback_criterion:
  title: Sum of the unsymmetric set-backs
  criterion: true
  check: total_setback_ratio <= 30 %
  source: *unsymmetric

base_carries_tower_shear:
  title: Declared that the base under the upper storeys resists 75 % of their shear
  type: boolean
  input: building.regularity.base_carries_tower_shear
  help: >-
    State true if the structure within the outline of the upper storeys resists 75 % of the shear that it would take
    with no enlarged base.

enlarged_base_criterion:
  title: Strength of any enlarged base
  criterion: true
  check: not any(any(20 % < setback_ratio <= setback_limit, storey), plan_axis) or base_carries_tower_shear
  notes: >-
    A set-back above 20 % is allowed only near the base, and only if the structure under the upper storeys is declared
    to resist 75 % of their shear. Where there is no such set-back, no declaration is needed.
  source: {document: en1998-1, at: 4.2.3.3(5)b, evidence: unverified}
