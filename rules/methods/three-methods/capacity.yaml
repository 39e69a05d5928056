axes:
  point: {title: Point, from: "building.directions[direction].capacity_curve.points"}

curve_displacement_at:
  title: Displacement of the curve
  input: building.directions[direction].capacity_curve.displacement_at
  choices: [roof, effective]
  help: A pushover analysis usually reports the roof.
  example: roof
  otherwise: modelled_displacement_at

modelled_displacement_at: {title: Displacement of a curve from a model, choices: [effective], supplied: case}
modelled_curve_displacement: {title: Displacement on a curve from a model, unit: mm, supplied: case}
modelled_curve_force: {title: Base shear on a curve from a model, unit: kN, supplied: case}
modelled_curve_is_cut_short: {title: Shear may end a curve from a model early, type: boolean, supplied: case}

curve_displacement:
  title: Displacement on the capacity curve
  symbol: d
  unit: mm
  input: building.directions[direction].capacity_curve.points[point].displacement
  from_export: pushover-displacement
  headings: [Roof displacement, Top displacement, Deflection, Disp, Displ, d]
  position: 0
  min: 0 mm
  plausible: [0 mm, 3 m]
  otherwise: modelled_curve_displacement
  refuse:
    - when: index(point) == 1 and curve_displacement > 0 mm
      say: a capacity curve starts at [0 mm, 0 kN].
    - when: difference(curve_displacement, point) < 0 mm
      say: the capacity curve runs backwards here. Its displacements must not fall.
    - when: largest(curve_displacement, point) <= 0 mm
      say: a capacity curve needs a point beyond the origin.

curve_force:
  title: Base shear on the capacity curve
  symbol: V
  unit: kN
  input: building.directions[direction].capacity_curve.points[point].force
  from_export: pushover-force
  headings: [Base shear, Base force, Shear, Load, V, F]
  position: 1
  min: 0 kN
  otherwise: modelled_curve_force
  refuse:
    - when: index(point) == 1 and curve_force > 0 kN
      say: a capacity curve starts at [0 mm, 0 kN].
    - when: largest(curve_force, point) <= 0 kN
      say: the capacity curve carries no force.
    - when: curve_force > 0 kN and previous(curve_force, point, 0 kN) <= 0 kN and sum_up(curve_force, point) > curve_force
      say: the capacity curve rises again after falling to zero. End it where the building has lost its strength.

capacity_displacement:
  title: Capacity curve, effective displacement
  symbol: Δ
  unit: mm
  where: {d: curve_displacement, delta: deflection}
  branches:
    - {when: curve_displacement_at == 'effective', formula: d}
    - {when: curve_displacement_at == 'roof', formula: "d * (effective_displacement / last(delta, storey))"}
  refuse:
    - when: curve_displacement_at == 'roof' and effective_displacement > last(delta, storey)
      say: the deflections put the effective displacement beyond that of the roof, so the curve cannot be converted.
  source: {document: lam2007, at: §2.5, evidence: primary}
  examples:
    - given:
        curve_displacement_at: roof
        curve_displacement: [0 mm, 90 mm]
        storey_mass: [20 t, 20 t, 20 t]
        deflection: [10 mm, 20 mm, 30 mm]
      expect: [0 mm, 70 mm]
      from: Worked from the formula, 90 × 23.33 / 30

capacity_acceleration:
  title: Capacity curve, acceleration
  symbol: A
  unit: m/s^2
  formula: curve_force / effective_mass
  source: {document: lam2007, at: §2.5, evidence: primary}
  notes: The paper's 9.6 m/s² at yield comes from a mass rounded to 51 t. Unrounded, it is 9.53 m/s².
  examples:
    - given: {curve_force: [0 kN, 490 kN, 520 kN], effective_mass: 51 t}
      expect: [0 m/s^2, 9.6 m/s^2, 10 m/s^2]
      within: 2 %
      from: §2.5

acceleration_capacity:
  title: Acceleration capacity
  symbol: A_max
  unit: m/s^2
  formula: largest(capacity_acceleration, point)
  source: {document: lam2007, at: §2.4, evidence: primary}

energy_peak:
  title: Point of greatest energy on the capacity curve
  procedure: capacity.greatest_product
  method: >-
    Along each straight segment of the curve, acceleration times displacement is a parabola. Its greatest value lies at
    an end of the segment or, where the curve softens, inside it.
  inputs:
    displacement: {value: capacity_displacement, unit: m, over: point}
    acceleration: {value: capacity_acceleration, unit: m/s^2, over: point}
  outputs:
    energy_peak_displacement: {name: displacement, title: Displacement at the greatest energy, symbol: Δ_E, unit: mm}
    energy_peak_acceleration: {name: acceleration, title: Acceleration at the greatest energy, symbol: A_E, unit: m/s^2}
  source:
    document: lam2007
    at: §2.2
    evidence: derived
    basis: The paper requires the curves to meet. They do if Eq. 6 is reached anywhere along the capacity curve.

energy_capacity:
  title: Energy capacity, as acceleration times displacement
  symbol: E_u
  unit: m^2/s^2
  formula: energy_peak_acceleration * energy_peak_displacement
  source: {document: lam2007, at: Eq. 6, evidence: primary}
  examples:
    - given: {capacity_displacement: [0 mm, 50 mm, 250 mm], capacity_acceleration: [0 m/s^2, 4 m/s^2, 0 m/s^2]}
      expect: 0.3125 m^2/s^2
      from: Worked from the formula. A = 5 − 20Δ on the falling branch, so AΔ peaks at Δ = 0.125 m

resisting_displacement:
  title: Displacements at which the building still resists
  symbol: Δ_r
  unit: mm
  branches:
    - {when: curve_force > 0 kN, formula: capacity_displacement}
    - {when: curve_force <= 0 kN, formula: 0 mm}
  source: &resisting
    document: lam2007
    at: §2.3
    evidence: derived
    basis: A building with no lateral strength left has collapsed, so a point of zero force is not a capacity.

displacement_capacity:
  title: Displacement capacity
  symbol: Δ_u
  unit: mm
  branches:
    - when: last(curve_force, point) > 0 kN
      formula: last(capacity_displacement, point)
    - when: last(curve_force, point) <= 0 kN
      label: the curve falls to zero
      formula: largest(resisting_displacement, point)
      source: *resisting
  where: {V: curve_force}
  source: {document: lam2007, at: "§2.3, §2.4", evidence: primary}
  examples:
    - {given: {curve_force: [0 kN, 490 kN, 520 kN], capacity_displacement: [0 mm, 60 mm, 100 mm]}, expect: 100 mm, from: §2.5}
    - {given: {curve_force: [0 kN, 490 kN, 0 kN], capacity_displacement: [0 mm, 60 mm, 300 mm]}, expect: 60 mm, from: Our interpretation}
