assessments:
  time-history:
    when: has_target
    required: [records_suitable]
    optional: [highest_spectrum_ratio, record_origin, peak_ground_acceleration]

history_damping:
  title: Damping ratio of the time histories
  symbol: ξ_h
  unit: "%"
  input: building.time_history.damping
  min: 0 %
  max: 20 %
  plausible: [1 %, 5 %]
  default: 5 %
  source: {document: lam2007, at: §2.1, evidence: derived, basis: The codes' spectra are for 5 % damping.}

mean_response_permitted:
  title: Enough records to take the mean
  type: boolean
  formula: count(record) >= 7
  source: {document: en1998-1, at: 4.3.3.4.3(3), evidence: single, basis: Iervolino et al. 2009.}
  notes: Lam et al. 2007 do not say when the mean may be taken, so the rule of EN 1998-1 is used under every code.
  examples:
    - {given: {record: [a, b, c, d, e, f]}, expect: false, from: 4.3.3.4.3(3)}
    - {given: {record: [a, b, c, d, e, f, g]}, expect: true, from: 4.3.3.4.3(3)}

scaled_acceleration:
  title: Scaled ground acceleration
  symbol: a_s
  unit: m/s^2
  formula: record_scale * surface_motion
  source: {document: mechanics, evidence: derived, basis: Scaling multiplies every sample.}

curve_origin:
  title: First displacement on the capacity curve
  unit: mm
  formula: first(curve_displacement, point)
  source: {document: mechanics, evidence: derived, basis: A curve that has any point has this one.}

has_capacity_curve:
  title: The case gives a capacity curve
  type: boolean
  formula: any(available(curve_origin) or given(curve_displacement_at), direction)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

runs_linear_history:
  title: The linear stick is analysed
  type: boolean
  formula: any(has_stick, direction) or not has_capacity_curve
  source: {document: mechanics, evidence: derived, basis: "Each model that the case describes is analysed, and one is needed."}

driven_period:
  title: Period of the model that the records drive
  symbol: T_h
  unit: s
  branches:
    - {when: runs_linear_history, label: from the stick model, formula: stick_period}
    - {when: otherwise, label: from the capacity curve, formula: yielding_period}
  source: {document: mechanics, evidence: derived, basis: The stick where there is one.}
