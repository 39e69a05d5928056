assessments:
  static:
    optional: [structural_model, seismicity, behaviour_factor]
    not_checked:
      - The vertical component of the action, which matters above 0.25 g for long spans, cantilevers and transfer beams.

period_coefficient:
  title: Period coefficient
  symbol: C_t
  table:
    by: structural_system
    rows:
      - row: [concrete-moment-frame, 0.075]
        source: {evidence: secondary, basis: The ArchForge library and a worked example by pi-Systems.}
      - [steel-moment-frame, 0.085]
      - [eccentrically-braced-steel-frame, 0.075]
      - {row: [wall-frame, 0.05], source: {document: looi2015, at: Eq. 5a, evidence: primary}}
      - [[concentrically-braced-steel-frame, walls, masonry, timber, other], 0.05]
  source: {document: en1998-1, at: 4.3.3.2.2(3), evidence: single, basis: A thread on the Design to Eurocodes forum.}

formula_period:
  title: Fundamental period by formula
  symbol: T_f
  unit: s
  where: {C_t: period_coefficient, H: building_height}
  in_units: {H: m}
  valid:
    - when: H <= 40
      else: The period formula holds up to 40 m. Give each direction a "period" from an analysis.
  formula: C_t * H**0.75
  source: {document: en1998-1, at: Eq. 4.6, evidence: secondary, basis: The Robot manual and a worked example by pi-Systems.}
  notes: >-
    The formula is for buildings up to 40 m high, measured from the foundation or from the top of a rigid basement. One
    source gives that limit, a thread on the Design to Eurocodes forum.
  examples:
    - {given: {structural_system: wall-frame, building_height: 25.6 m}, expect: 0.57 s, within: 1 %, from: "Looi et al. 2015, step one"}
    - {given: {structural_system: steel-moment-frame, building_height: 40 m}, expect: 1.35196 s, within: 0.001 %, from: Worked separately}
    - {given: {structural_system: walls, building_height: 40.01 m}, expect: not-applicable, from: Past the limit}

period:
  title: Fundamental period
  symbol: T_1
  unit: s
  over: direction
  branches:
    - when: given(given_period)
      label: from analysis
      formula: given_period
      source: {at: 4.3.3.2.2(2), evidence: single, basis: The ArchForge library.}
    - {when: otherwise, label: by formula, formula: formula_period}
  source: {document: en1998-1, at: Eq. 4.6, evidence: secondary, basis: The Robot manual and a worked example by pi-Systems.}

longest_static_period:
  title: Longest period for the lateral force method
  symbol: T_lim
  unit: s
  formula: min(4 * corner_period_c, 2.0 s)
  source: &conditions {document: en1998-1, at: 4.3.3.2.1, evidence: single, basis: The ourocode library.}

static_period_criterion:
  title: Short enough in period for the lateral force method
  criterion: true
  check: period <= longest_static_period
  source: *conditions
  examples:
    - {given: {period: 1.6 s, corner_period_c: 0.4 s}, expect: pass, from: On the limit}
    - {given: {period: 1.601 s, corner_period_c: 0.4 s}, expect: fail, from: Past the limit}
    - {given: {period: 2 s, corner_period_c: 0.6 s}, expect: pass, from: On the limit}
    - {given: {period: 2.001 s, corner_period_c: 0.6 s}, expect: fail, from: Past the limit}

static_regularity_criterion:
  title: Regular enough in elevation for the lateral force method
  criterion: true
  check: elevation_allows_lateral_forces
  source: *conditions

static_method_permitted:
  title: The lateral force method is permitted
  criterion: true
  check: all(passes(static_period_criterion), direction) and passes(static_regularity_criterion)
  says:
    fail: A modal response spectrum analysis is required. The static actions are for comparison only.
  source: *conditions

mass_correction:
  title: Correction factor for the effective mass
  symbol: λ
  arguments: {T: s}
  branches:
    - {when: T <= 2 * corner_period_c and count(storey) > 2, formula: "0.85"}
    - {when: otherwise, formula: "1.0"}
  source: {document: en1998-1, at: 4.3.3.2.2(1), evidence: secondary, basis: The ourocode and ArchForge libraries.}
  examples:
    - {given: {T: 1.2 s, corner_period_c: 0.6 s, storey: [L1, L2, L3]}, expect: 0.85, from: On the limit}
    - {given: {T: 1.21 s, corner_period_c: 0.6 s, storey: [L1, L2, L3]}, expect: 1.0, from: Past the limit}
    - {given: {T: 0.3 s, corner_period_c: 0.6 s, storey: [L1, L2]}, expect: 1.0, from: Two storeys}

base_shear_at:
  title: Base shear at a period
  symbol: F
  arguments: {T: s}
  unit: kN
  formula: design_acceleration(T) * total_mass * mass_correction(T)
  source: &shear {document: en1998-1, at: Eq. 4.5, evidence: secondary, basis: The Robot and FEM-Design manuals.}

base_shear:
  title: Base shear
  symbol: F_b
  unit: kN
  formula: base_shear_at(period)
  source: *shear

force_distribution:
  title: Shape that distributes the base shear
  input: code.distribution
  choices: {height: [], deflected-shape: [deflection, deflections, shape]}
  default: height
  help: With deflected-shape, each direction's deflections are taken as its fundamental mode.
  source: &by_height {document: en1998-1, at: Eq. 4.11, evidence: secondary, basis: The Robot manual and the ourocode library.}

storey_force_share:
  title: Share of the base shear at each floor
  symbol: s_i
  where: {m: storey_mass, z: floor_elevation, delta: deflection}
  branches:
    - {when: force_distribution == 'height', label: by height, formula: "z * m / sum(z * m, storey)"}
    - when: force_distribution == 'deflected-shape'
      label: by deflected shape
      formula: delta * m / sum(delta * m, storey)
      source: {document: looi2015, at: Eq. 5c, evidence: primary}
  source: *by_height
  examples:
    - {given: {storey_mass: [20 t, 10 t], storey_height: [3 m, 3 m]}, expect: [0.5, 0.5], from: Worked separately}
    - given: {storey_mass: [20 t, 10 t], deflection: [1 mm, 6 mm], force_distribution: deflected-shape}
      expect: [0.25, 0.75]
      from: Worked separately

storey_force:
  title: Storey force
  symbol: F_i
  unit: kN
  formula: base_shear * storey_force_share
  source: {<<: *by_height, at: "Eqs 4.10, 4.11"}

accidental_eccentricity:
  title: Accidental eccentricity
  symbol: e_a
  unit: m
  formula: 0.05 * width_across_load
  source: {document: en1998-1, at: Eq. 4.3, evidence: secondary, basis: The SCIA and Dlubal manuals.}
  assumptions:
    - Every floor takes the accidental eccentricity of the full plan, even above a set-back.
    - The accidental torque is for a spatial model. With two planar models, double it or use the torsion factor.
  examples:
    - {given: {width_across_load: 30 m}, expect: 1.5 m, from: Worked separately}

displacement_factor:
  title: Displacement behaviour factor
  symbol: q_d
  formula: behaviour_factor
  source: {document: en1998-1, at: 4.3.4, evidence: secondary, basis: The FEM-Design manual and the ourocode library.}

orthogonal_factor:
  title: Share of the other direction's action
  symbol: c_⊥
  formula: "0.30"
  source: {document: en1998-1, at: "Eqs 4.18, 4.19", evidence: single, basis: The ArchForge library.}
  notes: >-
    The manual of Newsoft's Por 2000 says that 4.3.3.5.1 also allows the square root of the sum of the squares of the two
    directions' effects.

figures:
  design_spectrum:
    title: Elastic and design spectra
    after: base_shear
    sample: {name: T, unit: s, from: 0 s, to: longest_spectrum_period}
    x: {label: Period, unit: s}
    y: {label: Acceleration, unit: g}
    series:
      - {label: design, x: T, y: design_acceleration(T)}
      - {label: elastic, x: T, y: elastic_acceleration(T), style: dashed}
      - {label: this building, x: period, y: design_acceleration(period), style: points}
