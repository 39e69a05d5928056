# The code supplies the period and the displacement factor.

assessments:
  static:
    drop: [storey_torque, concurrent_force, combined_torque]
    not_checked:
      - >-
        A site-specific or minimum spectrum comes with no rules for period, torsion, combined directions or least base
        shear. Take those from the code that governs the design.

static_method_permitted:
  title: Higher modes may be neglected
  criterion: true
  check: >-
    passes(height_criterion) and passes(plan_regularity) and passes(elevation_regularity) and passes(flexibility_criterion)
  says:
    fail: The building needs a dynamic analysis. The static actions are for comparison only.
  source: {document: lam2007, at: §4.1, evidence: primary}

base_shear_at:
  title: Base shear at a period
  symbol: V
  arguments: {T: s}
  unit: kN
  formula: design_acceleration(T) * sum(storey_mass, storey)
  source: {document: mechanics, evidence: derived, basis: The whole mass is taken to respond in the first mode.}

base_shear:
  title: Base shear
  symbol: V_b
  unit: kN
  formula: base_shear_at(period)
  source: {document: mechanics, evidence: derived, basis: The whole mass is taken to respond in the first mode.}

storey_force:
  title: Storey force
  symbol: F_i
  unit: kN
  formula: base_shear * storey_mass * floor_elevation / sum(storey_mass * floor_elevation, storey)
  source: {document: mechanics, evidence: derived, basis: The first mode is taken as a straight line.}
  examples:
    - given: {base_shear: 60 kN, storey_mass: [20 t, 20 t, 20 t], storey_height: [3 m, 3 m, 3 m]}
      expect: [10 kN, 20 kN, 30 kN]
      from: Worked separately
