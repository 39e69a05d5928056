assessments:
  three-methods:
    required: [three_methods]
    optional: [performance_displacement, performance_acceleration, kinetic_energy_demand, effective_period]
    not_checked:
      - Members, connections, diaphragms, foundations and non-structural parts are outside the three methods.

force_method:
  title: Force method
  applies_if: passes(three_methods_apply)
  check: peak_acceleration_demand <= acceleration_capacity
  otherwise: not-shown
  source: {document: lam2007, at: "§2.1, Eq. 2a", evidence: primary}
  examples:
    - given: {three_methods_apply: pass, peak_acceleration_demand: 8.27 m/s^2, acceleration_capacity: 10 m/s^2}
      expect: pass
      from: §2.5

energy_method:
  title: Energy method
  applies_if: passes(three_methods_apply)
  check: peak_velocity_demand**2 <= energy_capacity
  unit: m^2/s^2
  otherwise: not-shown
  source: {document: lam2007, at: "§2.2, Eqs 5, 6", evidence: primary}
  examples:
    - {given: {three_methods_apply: pass, peak_velocity_demand: 510 mm/s, energy_capacity: 1.0 m^2/s^2}, expect: pass, from: §2.5}

displacement_method:
  title: Displacement method
  applies_if: passes(three_methods_apply)
  check: peak_displacement_demand <= displacement_capacity
  otherwise: not-shown
  source: {document: lam2007, at: "§2.3, Eq. 9", evidence: primary}
  examples:
    - {given: {three_methods_apply: pass, peak_displacement_demand: 120 mm, displacement_capacity: 100 mm}, expect: not-shown, from: §2.5}

three_methods:
  title: Any one of the three methods
  applies_if: passes(three_methods_apply)
  any_of: [force_method, energy_method, displacement_method]
  valid:
    - when: not (passes(three_methods) and available(modelled_curve_is_cut_short) and modelled_curve_is_cut_short)
      else: The building may fail in shear before the performance point, and its capacity curve is of flexure alone.
  otherwise: not-shown
  says:
    pass: Deemed safe by the {passed}. One method of the three is enough.
    not-shown: None of the three methods shows the building to be safe. They are conservative, so a more exact analysis may show it.
    not-applicable: The three methods cannot show this building to be safe, whatever their numbers.
  assumptions:
    - The capacity curve runs to the threshold of collapse, and is straight between its points.
    - No ductility, performance or behaviour factor is applied, since the capacity curve carries the inelastic behaviour.
    - Each direction is checked by itself, and the curve holds for both senses of shaking.
  source: {document: lam2007, at: §2.4, evidence: primary}
  examples:
    - given: {three_methods_apply: pass, force_method: not-shown, energy_method: pass, displacement_method: not-shown}
      expect: pass
      from: §2.5
    - given: {three_methods_apply: pass, force_method: not-shown, energy_method: not-shown, displacement_method: not-applicable}
      expect: not-shown
      from: §2.4

kinetic_energy_demand:
  title: Peak kinetic energy demand
  symbol: KE_max
  unit: kJ
  valid: &applies [{when: passes(three_methods_apply), else: The three methods do not apply.}]
  formula: (1 / 2) * effective_mass * peak_velocity_demand**2
  source: {document: lam2007, at: Eq. 5, evidence: primary}
  examples:
    - {given: {three_methods_apply: pass, effective_mass: 50 t, peak_velocity_demand: 0.5 m/s}, expect: 6.25 kJ, from: Worked from the formula}

demand_acceleration:
  title: Demand curve
  symbol: A_d
  arguments: {Delta: mm}
  unit: m/s^2
  formula: min(peak_acceleration_demand, peak_velocity_demand**2 / Delta)
  source: {document: lam2007, at: Eq. 6, evidence: primary}
  examples:
    - given: {peak_acceleration_demand: 8.27 m/s^2, peak_velocity_demand: 0.51 m/s, Delta: 40 mm}
      expect: 6.5 m/s^2
      within: 0.1 %
      from: Eq. 11d

performance_point:
  title: Performance point
  procedure: capacity.first_meeting
  method: >-
    The first point at which the capacity curve meets the demand curve of Eq. 6, cut off at the peak acceleration and
    the peak displacement. Each segment is solved exactly. A segment that falls to zero force is not taken to reach the
    peak displacement.
  valid: *applies
  inputs:
    displacement: {value: capacity_displacement, unit: m, over: point}
    acceleration: {value: capacity_acceleration, unit: m/s^2, over: point}
    peak_acceleration: {value: peak_acceleration_demand, unit: m/s^2}
    peak_velocity: {value: peak_velocity_demand, unit: m/s}
    peak_displacement: {value: peak_displacement_demand, unit: m, optional: true}
  outputs:
    performance_displacement:
      name: displacement
      title: Displacement at the performance point
      symbol: Δ_p
      unit: mm
      if_none: &no_meeting The capacity curve ends before it meets the demand curve.
      examples:
        - given: &frame
            three_methods_apply: pass
            capacity_displacement: [0 mm, 60 mm, 100 mm]
            capacity_acceleration: [0 m/s^2, 9.6 m/s^2, 10 m/s^2]
            peak_acceleration_demand: 8.27 m/s^2
            peak_velocity_demand: 510 mm/s
            peak_displacement_demand: 120 mm
          expect: 40 mm
          within: 1 %
          from: §2.5
    performance_acceleration:
      name: acceleration
      title: Acceleration at the performance point
      symbol: A_p
      unit: m/s^2
      if_none: *no_meeting
      examples: [{given: *frame, expect: 6.5 m/s^2, within: 1 %, from: §2.5}]
  source: {document: lam2007, at: "§2.2, §2.5", evidence: primary}
  assumptions: The demand curve is for 5 % damping. No credit is taken for energy dissipated by yielding.

figures:
  capacity_diagram:
    title: Capacity and demand, as acceleration against displacement
    after: performance_point
    sample: {name: Delta, unit: mm, from: 0.001 mm, to: [peak_displacement_demand, 1.5 * displacement_capacity]}
    x: {label: Effective displacement, unit: mm}
    y: {label: Acceleration, unit: m/s^2}
    series:
      - {label: capacity, x: capacity_displacement, y: capacity_acceleration, along: point}
      - {label: demand, x: Delta, y: demand_acceleration(Delta), style: dashed}
      - {label: peak displacement demand, x: peak_displacement_demand, style: vertical}
      - {label: performance point, x: performance_displacement, y: performance_acceleration, style: points}
