capacity_curve_not_checked:
  title: The capacity curve was not checked
  qualification: partial
  when: any(given(curve_displacement), point) and not (assessing('three-methods') or assessing('time-history'))
  say: The case gives a capacity curve, but it was not checked. Add three-methods to "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}

soft_storey_drift_not_checked:
  title: The drift of the soft storey was not checked
  qualification: partial
  when: given(soft_storey_drift_capacity) and not (has_soft_storey and assessing('three-methods'))
  say: >-
    The case gives the drift capacity of a soft storey, but it was not checked. That needs "soft_storey: true", and
    three-methods in "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}
  examples:
    - {given: {soft_storey_drift_capacity: 1.5 %, soft_storey: false}, expect: true, from: The condition}
    - {given: {soft_storey_drift_capacity: 1.5 %, soft_storey: true}, expect: false, from: The condition}

capacity_curve_past_failure:
  title: The capacity curve is trusted past a great loss of strength
  qualification: doubt
  concerns: [displacement_capacity]
  where: {V: curve_force}
  when: >-
    any(0 kN < V and (V < 0.8 * previous(V, point, V) or (V < 0.8 * largest(V, point) and index(point) >
    at_largest(index(point), V, point))), point)
  say: >-
    The capacity curve falls below 80 % of its peak strength, and is trusted for as long as it carries any force.
    Confirm that the building still carries gravity load there, or cut the curve short.
  source: {document: mechanics, evidence: derived, basis: A loss of a fifth of the strength is the usual mark of failure.}
  examples:
    - {given: {curve_force: [0 kN, 100 kN, 90 kN, 79 kN]}, expect: true, from: The condition}
    - {given: {curve_force: [0 kN, 100 kN, 90 kN, 80 kN]}, expect: false, from: The condition}
    - {given: {curve_force: [0 kN, 100 kN, 79 kN, 120 kN]}, expect: true, from: The condition}
    - {given: {curve_force: [0 kN, 100 kN, 80 kN, 120 kN]}, expect: false, from: The condition}
    - {given: {curve_force: [0 kN, 100 kN, 0 kN]}, expect: false, from: The condition}

capacity_curve_very_long:
  title: The capacity curve is very long
  qualification: doubt
  concerns: [displacement_capacity]
  when: displacement_capacity > 0.1 * building_height
  say: The capacity curve runs to over a tenth of the building's height. Check the unit of its displacements.
  source: {document: mechanics, evidence: derived, basis: No building sways so far and stands.}
  examples:
    - {given: {displacement_capacity: 901 mm, building_height: 9 m}, expect: true, from: The condition}
    - {given: {displacement_capacity: 900 mm, building_height: 9 m}, expect: false, from: The condition}

capacity_curve_very_strong:
  title: The capacity curve is very strong
  qualification: doubt
  concerns: [capacity_acceleration]
  when: acceleration_capacity > 5 g
  say: >-
    The capacity curve gives the building a lateral strength of over 5 g. Check the units of its forces and of the
    masses.
  source: {document: mechanics, evidence: derived, basis: A slip of units multiplies by ten or more.}
  examples:
    - {given: {acceleration_capacity: 5.1 g}, expect: true, from: The condition}
    - {given: {acceleration_capacity: 5 g}, expect: false, from: The condition}

curve_initial_period:
  title: Period of the first line of the capacity curve
  symbol: T_curve
  unit: s
  where: {A: capacity_acceleration, D: capacity_displacement}
  formula: 2 * pi / sqrt(largest(A / max(D, 0.001 mm), point))
  source: {document: lam2007, at: Eq. 1, evidence: derived, basis: The greatest secant stiffness of the curve is taken.}
  examples:
    - given: {capacity_displacement: [0 mm, 10 mm, 50 mm], capacity_acceleration: [0 m/s^2, 1 m/s^2, 2 m/s^2]}
      expect: 0.62832 s
      within: 0.01 %
      from: Worked from 2π √(0.01 / 1)

capacity_curve_differs_from_deflections:
  title: The capacity curve disagrees with the deflections
  qualification: doubt
  concerns: [capacity_acceleration]
  when: any(given(curve_displacement), point) and not 0.4 <= curve_initial_period / effective_period <= 2.5
  say: >-
    The capacity curve starts with a period of {curve_initial_period}, but the deflections or stiffnesses give
    {effective_period}. Both should describe the same building. Check the units of the curve.
  source:
    document: mechanics
    evidence: derived
    basis: >-
      Cracking can halve or double a period. A slip by ten times in force or displacement changes it by over three
      times.
  examples:
    - given: {curve_displacement: [0 mm, 9 mm], curve_initial_period: 2.51 s, effective_period: 1 s}
      expect: true
      from: The condition
    - given: {curve_displacement: [0 mm, 9 mm], curve_initial_period: 2.5 s, effective_period: 1 s}
      expect: false
      from: The condition
    - given: {curve_displacement: [0 mm, 9 mm], curve_initial_period: 0.4 s, effective_period: 1 s}
      expect: false
      from: The condition
    - given: {curve_displacement: [0 mm, 9 mm], curve_initial_period: 0.39 s, effective_period: 1 s}
      expect: true
      from: The condition

flexible_building_declared_ordinary:
  title: The building seems exceptionally flexible
  qualification: doubt
  concerns: [three_methods_apply]
  when: passes(flexibility_criterion) and effective_period > 0.5 s + building_height / 10 m/s
  say: >-
    The building is declared not exceptionally flexible, but its period of {effective_period} is far longer than is
    usual for its height. Higher modes and second-order effects may matter.
  source: {document: mechanics, evidence: derived, basis: The limit is well above the period that any code's formula gives.}
  examples:
    - {given: {exceptionally_flexible: false, effective_period: 1.51 s, building_height: 10 m}, expect: true, from: The condition}
    - {given: {exceptionally_flexible: false, effective_period: 1.5 s, building_height: 10 m}, expect: false, from: The condition}

little_mass_in_deflected_shape:
  title: The deflected shape moves too little of the mass
  qualification: invalid
  concerns: [capacity_acceleration]
  when: any(given(curve_displacement), point) and effective_mass < 0.5 * total_mass
  say: >-
    The deflections give an effective mass of {effective_mass}, under half the building's. One degree of freedom cannot
    stand for it, and its capacity would be overstated. Leave out a light, flexible top storey, and add its mass to the
    roof.
  source:
    document: mechanics
    evidence: derived
    basis: A uniform cantilever has 60 % of its mass in its first mode, and any other regular building has more.
  examples:
    - {given: {curve_displacement: [0 mm, 9 mm], effective_mass: 49 t, total_mass: 100 t}, expect: true, from: The condition}
    - {given: {curve_displacement: [0 mm, 9 mm], effective_mass: 50 t, total_mass: 100 t}, expect: false, from: The condition}
