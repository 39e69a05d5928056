# Where a direction has no capacity curve of its own, that of the cores stands in.

axes:
  point: {replaces: three-methods, title: Point, from: "building.directions[direction].capacity_curve.points", count: 17}

assessments:
  three-methods:
    when: some_curve_is_from_cores
    required: [axial_load_carried]
    drop: [kinetic_energy_demand, effective_period]
    not_checked:
      - >-
        The cores' capacity curve is of flexure alone, without torsion or biaxial bending. Shear is checked only at the
        performance point, and only in a core whose horizontal reinforcement is given.

modelled_curve_displacement:
  title: Displacement on the cores' capacity curve
  symbol: d_cores
  unit: mm
  valid: [{when: passes(in_plane_criterion), else: No wall lies along the load.}]
  formula: smallest(last(limiting_displacement, limit_state), sense) * ((index(point) - 1) / (count(point) - 1))**2
  detail: formula
  source: &cores_curve
    document: hoult2014
    at: §4
    evidence: derived
    basis: >-
      The three methods need one curve to the threshold of collapse. The weaker sense of shaking is taken at each
      displacement, up to the collapse prevention limit of the sense that reaches it first.

modelled_curve_force:
  title: Base shear on the cores' capacity curve
  symbol: V_cores
  unit: kN
  formula: smallest(sum(core_moment_at(modelled_curve_displacement), core), sense) / cores_effective_height
  where: {d: modelled_curve_displacement, V: modelled_curve_force, H: cores_effective_height}
  valid:
    - when: total_mass * gravity * last(d, point) <= greatest_stability_index * last(V, point) * H
      else: Gravity acting through the sway takes too much of the cores' resistance for their curve to be used.
  detail: formula
  source: *cores_curve

curve_shear_criterion:
  title: Shear strength at the performance point
  criterion: true
  applies_if: curve_is_from_cores
  check: core_shear_up_to(performance_displacement) <= core_shear_capacity
  otherwise: not-applicable
  source: &brittle
    document: hoult2014
    at: §6
    evidence: derived
    basis: The cores' curve is of flexure alone, so it cannot show safety where a core may fail in shear on the way.

modelled_curve_is_cut_short:
  title: A core may fail in shear before the performance point
  type: boolean
  formula: curve_is_from_cores and any(any(available(core_shear_capacity) and not passes(curve_shear_criterion), core), sense)
  detail: bookkeeping
  source: *brittle

curve_is_from_cores:
  title: The capacity curve is that of the cores
  type: boolean
  formula: not any(given(curve_displacement), point)
  refuse:
    - when: given(curve_displacement_at) and curve_is_from_cores
      say: this capacity curve has no points. Give them, or remove the curve to use that of the cores.
    - when: any(given(curve_displacement) or given(curve_force), point) and not (given(curve_displacement) and given(curve_force))
      say: each point of a capacity curve needs a displacement and a force.
  detail: bookkeeping
  source: *cores_curve

some_curve_is_from_cores:
  title: The cores give a capacity curve
  type: boolean
  formula: any(curve_is_from_cores, direction)
  source: *cores_curve

modelled_displacement_at:
  title: Displacement of the cores' curve
  type: text
  branches:
    - {when: "not any(given(curve_displacement), point)", formula: "'effective'"}
    - {when: otherwise, formula: unstated_displacement_at}
  detail: bookkeeping
  source: *cores_curve

unstated_displacement_at: {title: Displacement of the case's own curve, choices: [effective], supplied: case}

curve_mass:
  title: Effective mass that goes with the curve
  symbol: m_curve
  unit: t
  branches:
    - {when: curve_is_from_cores, formula: cores_effective_mass}
    - {when: otherwise, formula: effective_mass}
  detail: bookkeeping
  source: *cores_curve

capacity_acceleration:
  title: Capacity curve, acceleration
  replaces: three-methods
  symbol: A
  unit: m/s^2
  formula: curve_force / curve_mass
  tabulate: [curve_displacement, curve_force]
  source: {document: lam2007, at: §2.5, evidence: primary}

cores_give_a_curve:
  title: The cores give the capacity curve that another method checks
  type: boolean
  formula: some_curve_is_from_cores and (assessing('three-methods') or assessing('time-history'))
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
