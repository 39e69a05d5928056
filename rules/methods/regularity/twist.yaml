plan_is_eccentric:
  title: The centre of stiffness is far from the centre of mass
  type: boolean
  where: {e: structural_eccentricity, r: torsional_radius, l: radius_of_gyration}
  formula: >-
    any(any((available(e) and available(r) and abs(e) > 0.30 * r) or (available(r) and available(l) and r < l) or
    (available(e) and not available(r) and available(l) and abs(e) > 0.30 * l), storey), plan_axis)
  source: {document: en1998-1, at: 4.2.3.2(6), evidence: derived, basis: "Where no torsional radius is given, the least that is allowed is taken."}
  examples:
    - {given: {structural_eccentricity: [[3.01 m]], torsional_radius: [[10 m]]}, expect: true, from: The condition}
    - {given: {structural_eccentricity: [[3 m]], torsional_radius: [[10 m]]}, expect: false, from: The condition}
    - {given: {structural_eccentricity: [[3.01 m]], radius_of_gyration: [10 m]}, expect: true, from: The condition}
    - {given: {structural_eccentricity: [[3 m]], radius_of_gyration: [10 m]}, expect: false, from: The condition}
    - {given: {torsional_radius: [[9.9 m]], radius_of_gyration: [10 m]}, expect: true, from: The condition}

edge_factor_along_axis:
  title: Edge factor for a load across each axis
  symbol: δ_a
  where: {e: structural_eccentricity, r: torsional_radius, b: base_dimension}
  formula: largest(1 + (abs(e) + 0.1 * b) * (b / 2 + abs(e)) / r**2, storey)
  source: &rigid
    document: mechanics
    evidence: derived
    basis: >-
      A rigid floor turns about its centre of stiffness. The force acts at the centre of mass, in the middle of the plan,
      with an accidental eccentricity of a tenth of the width.
  examples:
    - given: {structural_eccentricity: [[6 m]], torsional_radius: [[9 m]], base_dimension: [24 m]}
      expect: 2.8667
      within: 0.01 %
      from: Worked from 1 + (6 + 2.4) × 18 / 81

own_edge_factor:
  title: Edge factor from the eccentricity and the torsional radius
  symbol: δ_own
  branches:
    - {when: label(direction) == 'X', formula: "at(edge_factor_along_axis, plan_axis, 'Y')"}
    - {when: label(direction) == 'Y', formula: "at(edge_factor_along_axis, plan_axis, 'X')"}
  source: *rigid
  examples:
    - {given: {direction: [X, Y], edge_factor_along_axis: [1.5, 1.2]}, expect: [1.2, 1.5], from: A load along X is offset along Y}

eccentric_plan_declared_regular:
  title: The plan is eccentric, in a building taken as regular
  qualification: departure
  concerns: [plan_regularity]
  when: passes(plan_regularity) and plan_is_eccentric
  say: >-
    The building is taken as regular in plan, but its eccentricity or its torsional radius shows that it twists. Give
    both under building.regularity, or declare it not regular.
  source: {document: en1998-1, at: 4.2.3.2(6), evidence: derived, basis: The case's own numbers are against its declaration.}
  examples:
    - {given: {plan_regularity: pass, plan_is_eccentric: true}, expect: true, from: The condition}
    - {given: {plan_regularity: pass, plan_is_eccentric: false}, expect: false, from: The condition}
