# Methods ask passes(plan_regularity) and passes(elevation_regularity). The method `regularity` supplies the criteria
# that need more of the geometry, and joins any case that gives it.

assessments:
  three-methods: &declarations
    when: declaration_is_contradicted
    optional: [plan_declaration, elevation_declaration]
  tall-drift: *declarations

regular_in_plan:
  title: Declared regular in plan
  type: boolean
  input: building.regular_in_plan
  help: State true or false.
  example: true

regular_in_elevation:
  title: Declared regular in elevation
  type: boolean
  input: building.regular_in_elevation
  help: State true or false.
  example: true

soft_storey:
  title: Soft storey
  type: boolean
  input: building.soft_storey
  help: State true or false.
  example: false

meets_layout_criteria: {title: Conformity in plan at every floor, type: boolean, supplied: case}
meets_elevation_criteria: {title: Conformity of the geometry in elevation, type: boolean, supplied: case}

greatest_slenderness:
  title: Greatest slenderness of a regular plan
  symbol: λ_max
  formula: "4"
  source: &slender {document: en1998-1, at: 4.2.3.2(5), evidence: single, basis: A set of lecture notes.}

slenderness_criterion:
  title: Slenderness in plan
  criterion: true
  check: max(plan_x, plan_y) / min(plan_x, plan_y) <= greatest_slenderness
  source: *slender
  examples:
    - {given: {plan_x: 10 m, plan_y: 40 m}, expect: pass, from: On the limit}
    - {given: {plan_x: 40.1 m, plan_y: 10 m}, expect: fail, from: Past the limit}

meets_plan_criteria:
  title: Conformity of the geometry in plan
  type: boolean
  formula: meets_layout_criteria and passes(slenderness_criterion)
  source: {document: en1998-1, at: 4.2.3.2, evidence: single, basis: The RCsolver manual.}

is_regular_in_plan:
  title: Regularity in plan
  type: boolean
  branches:
    - when: available(meets_plan_criteria)
      label: worked out
      formula: meets_plan_criteria and not (given(regular_in_plan) and not regular_in_plan)
    - {when: otherwise, label: as declared, formula: regular_in_plan}
  source: &outcome
    document: mechanics
    evidence: derived
    basis: >-
      A criterion that is not met makes the building irregular, and so does the engineer's declaration. Where the case
      leaves the criteria open, the declaration is taken.

is_regular_in_elevation:
  title: Regularity in elevation
  type: boolean
  branches:
    - when: available(meets_elevation_criteria)
      label: worked out
      formula: meets_elevation_criteria and not (given(regular_in_elevation) and not regular_in_elevation)
    - {when: otherwise, label: as declared, formula: regular_in_elevation}
  source: *outcome

plan_regularity:
  title: Regular in plan
  criterion: true
  check: is_regular_in_plan
  otherwise: not-applicable
  source: {document: mechanics, evidence: derived, basis: The outcome that the methods ask for.}
  examples:
    - {given: {regular_in_plan: false}, expect: not-applicable, from: As declared}
    - {given: {regular_in_plan: true, plan_x: 50 m, plan_y: 10 m}, expect: not-applicable, from: Too slender}
    - {given: {plan_x: 20 m, plan_y: 10 m}, expect: not-assessed, from: No favourable default}

apparent_stiffness:
  title: Storey stiffness from the deflections
  symbol: k_δ,i
  unit: MN/m
  where: {m: storey_mass, z: floor_elevation}
  formula: applied_base_shear * sum_down(m * z, storey) / (sum(m * z, storey) * difference(deflection, storey))
  source: {document: mechanics, evidence: derived, basis: "Storey shear over storey drift, for forces in proportion to mass and height."}
  examples:
    - given: {storey_mass: [10 t, 10 t], storey_height: [3 m, 3 m], deflection: [3 mm, 7 mm], applied_base_shear: 30 kN}
      expect: [10 MN/m, 5 MN/m]
      from: Worked from the formula

relative_flexibility:
  title: Storey drift over the storey's share of the base shear
  symbol: f_i
  unit: mm
  where: {m: storey_mass, z: floor_elevation}
  formula: difference(deflection, storey) * sum(m * z, storey) / sum_down(m * z, storey)
  source: {document: mechanics, evidence: derived, basis: "It needs no base shear, and has a value where a storey does not drift."}
  examples:
    - given: {storey_mass: [10 t, 10 t], storey_height: [3 m, 3 m], deflection: [3 mm, 7 mm]}
      expect: [3 mm, 6 mm]
      from: Worked from the formula

elevation_regularity:
  title: Regular in elevation
  criterion: true
  where: {k: storey_stiffness, f: relative_flexibility, m: storey_mass}
  check: is_regular_in_elevation and not (given(soft_storey) and soft_storey)
  otherwise: not-applicable
  source: {document: mechanics, evidence: derived, basis: A declared soft storey is an irregularity.}
  notes: >-
    A storey is queried if it has under 70 % of the stiffness of the one above. It is also queried if it has over 150 % of the mass of the one below, or under 50 % unless it is the roof. These limits are our own, and not a code's.
  examples:
    - {given: {regular_in_elevation: true}, expect: pass, from: As declared}
    - {given: {regular_in_elevation: true, soft_storey: true}, expect: not-applicable, from: A soft storey}

plan_is_contradicted:
  title: Declared regular in plan, against the criteria
  type: boolean
  formula: given(regular_in_plan) and regular_in_plan and not is_regular_in_plan
  source: &contradiction {document: mechanics, evidence: derived, basis: A declaration cannot overrule the geometry.}

elevation_is_contradicted:
  title: Declared regular in elevation, against the criteria
  type: boolean
  formula: given(regular_in_elevation) and regular_in_elevation and not is_regular_in_elevation
  source: *contradiction

declaration_is_contradicted:
  title: A declaration of regularity is contradicted
  type: boolean
  formula: plan_is_contradicted or elevation_is_contradicted
  source: *contradiction

plan_declaration:
  title: The declaration of regularity in plan stands
  criterion: true
  check: not plan_is_contradicted
  says:
    fail: The building is declared regular in plan, but does not meet the criteria of EN 1998-1.
  source: *contradiction

elevation_declaration:
  title: The declaration of regularity in elevation stands
  criterion: true
  check: not elevation_is_contradicted
  says:
    fail: The building is declared regular in elevation, but does not meet the criteria of EN 1998-1.
  source: *contradiction
