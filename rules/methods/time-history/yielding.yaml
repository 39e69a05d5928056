axes:
  yielding_instant: {title: Instant, made_by: yielding_response, bulk: true}

assessments:
  time-history:
    when: has_capacity_curve
    required: [yielding_displacement_check, yielding_displacement, record_ductility]
    optional: [yielding_demand_ratio]
    not_checked:
      - The yielding system has one degree of freedom, and loses no strength or stiffness from cycle to cycle.

bilinear_curve:
  title: Bilinear form of the capacity curve
  procedure: histories.bilinear
  method: >-
    The first line passes through the curve at 60 % of its peak. The second ends where the curve does, and the two
    enclose the curve's own area, unless that would put the yield point above the peak.
  inputs:
    displacement: {value: capacity_displacement, unit: m, over: point}
    acceleration: {value: capacity_acceleration, unit: m/s^2, over: point}
    end: {value: displacement_capacity, unit: m}
    secant_share: {value: "0.6"}
  outputs:
    bilinear_yield_displacement:
      name: yield_displacement
      title: Yield displacement
      symbol: Δ_y
      unit: mm
      examples:
        - given:
            capacity_displacement: [0 mm, 10 mm, 30 mm, 100 mm]
            capacity_acceleration: [0 m/s^2, 3 m/s^2, 4 m/s^2, 5 m/s^2]
            displacement_capacity: 100 mm
          expect: 12 mm
          within: 0.001 %
          from: Worked from (2 × 400 − 100 × 5) / (0.3 × 100 − 5)
    bilinear_yield_acceleration: {name: yield_acceleration, title: Yield acceleration, symbol: A_y, unit: m/s^2}
    hardening_ratio: {name: hardening, title: Stiffness after yield as a share of that before, symbol: r_y}
  source: {document: lam2007, at: §4.2, evidence: derived, basis: The paper asks for a representative model. This one absorbs the curve's energy.}

yielding_period:
  title: Initial period of the yielding system
  symbol: T_y
  unit: s
  formula: 2 * pi * sqrt(bilinear_yield_displacement / bilinear_yield_acceleration)
  source: {document: lam2007, at: Eq. 1, evidence: primary}
  examples:
    - {given: {bilinear_yield_displacement: 60 mm, bilinear_yield_acceleration: 9.6 m/s^2}, expect: 0.5 s, within: 1 %, from: §2.5}

yielding_response:
  title: Response of the yielding system
  procedure: histories.yielding_system
  method: >-
    A bilinear spring with kinematic hardening, and viscous damping set by the initial period. Newmark's average
    acceleration method is used, with each step of the record divided into as many as twenty, to give a hundred in a
    cycle. Past the end of the capacity curve the second line runs on. If it falls, it stops at zero strength.
  inputs:
    acceleration: {value: scaled_acceleration, unit: m/s^2, over: record_sample}
    time_step: {value: record_time_step, unit: s}
    period: {value: yielding_period, unit: s}
    damping: {value: history_damping}
    strength: {value: bilinear_yield_acceleration, unit: m/s^2}
    hardening: {value: hardening_ratio}
  outputs:
    record_peak_displacement: {name: peak_displacement, title: Peak displacement under each record, symbol: Δ_peak, unit: mm}
    record_peak_acceleration: {name: peak_acceleration, title: Peak force over mass under each record, symbol: A_r, unit: m/s^2}
    yielding_time: {name: time, title: Time, symbol: t_y, unit: s, over: yielding_instant}
    displacement_history: {name: displacement, title: Displacement in time, symbol: Δ_t, unit: mm, over: yielding_instant}
  source: {document: lam2007, at: §4.2, evidence: derived, basis: Step-by-step integration of the equation of motion.}

record_ductility:
  title: Ductility demand of each record
  symbol: μ_r
  formula: record_peak_displacement / bilinear_yield_displacement
  source: {document: mechanics, evidence: derived, basis: Peak displacement over yield displacement.}

yielding_displacement:
  title: Displacement demand from the time histories
  symbol: Δ_h
  unit: mm
  where: {E: record_peak_displacement}
  branches:
    - when: mean_response_permitted and largest(E, record) <= displacement_capacity
      label: the mean
      formula: mean(E, record)
    - when: mean_response_permitted and largest(E, record) > displacement_capacity
      label: "the greatest, since a record runs past the end of the curve"
      formula: largest(E, record)
      source: {evidence: derived, basis: "The response past the curve's end is unknown, so it cannot enter a mean."}
    - {when: otherwise, label: the greatest, formula: "largest(E, record)"}
  source: {document: en1998-1, at: 4.3.3.4.3(3), evidence: single, basis: Iervolino et al. 2009.}
  examples:
    - given: {record_peak_displacement: [1 mm, 2 mm, 3 mm, 4 mm, 5 mm, 6 mm, 7 mm], displacement_capacity: 7 mm}
      expect: 4 mm
      from: 4.3.3.4.3(3)
    - given: {record_peak_displacement: [1 mm, 2 mm, 3 mm, 4 mm, 5 mm, 6 mm, 7 mm], displacement_capacity: 6 mm}
      expect: 7 mm
      from: Our interpretation

yielding_displacement_check:
  title: Displacement of the yielding system
  applies_if: [passes(records_suitable), passes(three_methods_apply)]
  check: yielding_displacement <= displacement_capacity
  source: {document: lam2007, at: "§2.3, §4.2", evidence: derived, basis: "The displacement method, with the time histories as its demand."}
  assumptions: One degree of freedom represents the building, as it does in the three methods and within their limits.
  examples:
    - given: {records_suitable: pass, three_methods_apply: pass, yielding_displacement: 101 mm, displacement_capacity: 100 mm}
      expect: fail
      from: §2.3

yielding_demand_ratio:
  title: Displacement over the peak displacement demand
  symbol: r_PDD
  formula: yielding_displacement / peak_displacement_demand
  warn:
    - when: yielding_demand_ratio > 1
      say: >-
        The time histories exceed the peak displacement demand, which should bound them. Check how far the scaled
        records lie above the code's spectrum.
  source: {document: lumantarna2009, at: §4, evidence: derived, basis: "The paper finds inelastic displacements bounded by this demand, so the ratio is a benchmark."}

figures:
  bilinear_system:
    title: Capacity curve, with the yield point and each record's peak
    after: yielding_displacement
    x: {label: Effective displacement, unit: mm}
    y: {label: Acceleration, unit: m/s^2}
    series:
      - {label: capacity, x: capacity_displacement, y: capacity_acceleration, along: point}
      - {label: yield, x: bilinear_yield_displacement, y: bilinear_yield_acceleration, style: points}
      - {label: records, x: record_peak_displacement, y: record_peak_acceleration, along: record, style: points}
      - {label: peak displacement demand, x: peak_displacement_demand, style: vertical}
  yielding_histories:
    title: Displacement of the yielding system under the record that moves it most
    after: yielding_response
    where: {peak: record_peak_displacement}
    x: {label: Time, unit: s}
    y: {label: Effective displacement, unit: mm}
    series:
      - label: response
        x: at_largest(yielding_time, peak, record)
        y: at_largest(displacement_history, peak, record)
        along: yielding_instant
      - {label: yield, y: bilinear_yield_displacement, style: horizontal}
