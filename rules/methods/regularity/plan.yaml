assessments:
  all:
    when: plan_declaration_is_taken
    not_checked:
      - Some criteria for regularity in plan lack inputs, so the declaration is taken. Assess regularity to see which.

symmetric_plan:
  title: Declared roughly symmetric in stiffness and mass about both axes
  type: boolean
  input: building.regularity.symmetric
  help: &either State true or false. Declaring regular_in_plan true covers it.

rigid_diaphragms:
  title: Declared that the floors act as rigid diaphragms
  type: boolean
  input: building.regularity.rigid_diaphragms
  help: *either

symmetry_criterion:
  title: Symmetry in plan, as declared
  criterion: true
  check: (not given(symmetric_plan) and regular_in_plan) or symmetric_plan
  source: {document: en1998-1, at: 4.2.3.2(2), evidence: unverified}

diaphragm_criterion:
  title: Rigid diaphragms, as declared
  criterion: true
  check: (not given(rigid_diaphragms) and regular_in_plan) or rigid_diaphragms
  source: {document: en1998-1, at: 4.2.3.2(4), evidence: unverified}

recess_area:
  title: Area of the largest recess
  symbol: A_r,i
  unit: m^2
  input: building.regularity.recess_area[storey]
  min: 0 m^2
  same_for_all: true
  help: Between the outline of the floor and its convex envelope. Write 0 m^2 for a convex plan.
  example: 0 m^2

recess_ratio:
  title: Largest recess, over the floor area
  symbol: ρ_r,i
  unit: "%"
  branches:
    - {when: recess_area > 0 m^2, formula: recess_area / floor_area}
    - {when: recess_area == 0 m^2, label: a convex plan, formula: 0 %}
  source: &compact {document: en1998-1, at: 4.2.3.2(3), evidence: single, basis: A set of lecture notes.}

compactness_criterion:
  title: Compact outline
  criterion: true
  check: recess_ratio <= 5 %
  source: *compact
  examples:
    - {given: {recess_area: [30 m^2], floor_area: [600 m^2]}, expect: pass, from: On the limit}
    - {given: {recess_area: [30.1 m^2], floor_area: [600 m^2]}, expect: fail, from: Past the limit}

floor_slenderness_criterion:
  title: Slenderness of each storey
  criterion: true
  where: {L: floor_dimension}
  check: largest(L, plan_axis) / smallest(L, plan_axis) <= greatest_slenderness
  source: {<<: *compact, at: 4.2.3.2(5)}

structural_eccentricity:
  title: Distance between the centres of stiffness and mass
  symbol: e_0
  unit: m
  input: building.regularity.eccentricity[plan_axis][storey]
  same_for_all: true
  help: Measured along this axis, so X is the eccentricity for a load along Y.
  example: 0 m

torsional_radius:
  title: Torsional radius
  symbol: r
  unit: m
  input: building.regularity.torsional_radius[plan_axis][storey]
  above: 0 m
  same_for_all: true
  help: For X, the square root of the torsional stiffness over the lateral stiffness along Y; and the reverse for Y.
  example: 12 m

radius_of_gyration:
  title: Radius of gyration of the floor mass
  symbol: l_s
  unit: m
  input: building.regularity.radius_of_gyration[storey]
  above: 0 m
  same_for_all: true
  otherwise: uniform_radius_of_gyration

uniform_radius_of_gyration:
  title: Radius of gyration of a uniform rectangular floor
  symbol: l_s,rect
  unit: m
  formula: sqrt(sum(floor_dimension**2, plan_axis) / 12)
  tabulate: []
  source: {document: mechanics, evidence: derived, basis: The polar moment of a uniform rectangle.}
  assumptions: Where the case gives no radius of gyration, the mass of a floor is spread evenly over its rectangle.
  examples:
    - {given: {plan_x: 24 m, plan_y: 18 m, storey: [L1]}, expect: 8.6603 m, within: 0.001 %, from: "Worked separately, 30 / √12"}

eccentricity_criterion:
  title: Eccentricity
  criterion: true
  check: abs(structural_eccentricity) <= 0.30 * torsional_radius
  source: &torsion {document: en1998-1, at: Eq. 4.1a, evidence: single, basis: The RCsolver manual.}

torsional_stiffness_criterion:
  title: Torsional stiffness
  criterion: true
  check: radius_of_gyration <= torsional_radius
  source: {<<: *torsion, at: Eq. 4.1b}

plan_criteria:
  title: Criteria for regularity in plan
  criterion: true
  all_of:
    - symmetry_criterion
    - compactness_criterion
    - diaphragm_criterion
    - floor_slenderness_criterion
    - eccentricity_criterion
    - torsional_stiffness_criterion
  source: {<<: *torsion, at: 4.2.3.2}

meets_layout_criteria:
  title: Conformity in plan at every floor
  detail: full
  type: boolean
  formula: all(all(passes(plan_criteria), storey), plan_axis)
  source: {<<: *torsion, at: 4.2.3.2}

plan_declaration_is_taken:
  title: The declaration of regularity in plan is taken
  type: boolean
  formula: plan_is_left_open and given(regular_in_plan)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

plan_is_left_open:
  title: Regularity in plan rests on the declaration
  type: boolean
  formula: not assessing('regularity') and not available(meets_layout_criteria)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
