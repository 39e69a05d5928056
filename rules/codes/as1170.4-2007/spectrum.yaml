spectral_shape:
  title: Constants of the spectral shape
  columns:
    zero_period_shape_factor: {title: Spectral shape factor at zero period, symbol: C_0}
    shape_rise: {title: Rise of the spectral shape, symbol: c_r, unit: 1/s}
    plateau_shape_factor: {title: Plateau of the spectral shape, symbol: C_max}
    shape_velocity_constant: {title: Constant of the spectral shape up to 1.5 s, symbol: c_v, unit: s}
    shape_displacement_constant: {title: Constant of the spectral shape beyond 1.5 s, symbol: c_d, unit: s^2}
  table:
    by: site_class
    rows:
      - [Ae, 0.8, 15.5, 2.35, 0.704, 1.056]
      - [Be, 1.0, 19.4, 2.94, 0.88, 1.32]
      - [Ce, 1.3, 23.8, 3.68, 1.25, 1.874]
      - [De, 1.1, 25.8, 3.68, 1.98, 2.97]
      - [Ee, 1.1, 25.8, 3.68, 3.08, 4.62]
  source: &shape
    document: as1170.4
    at: Table 6.4
    evidence: secondary
    basis: The skane88 utilityscripts library, T. Allen's hazard tools and the MIDAS spectrum generator.

longest_spectrum_period:
  title: Longest period within the standard
  symbol: T_max
  unit: s
  formula: 5 s
  source: {document: as1170.4, at: Cl 1.1, evidence: single, basis: The publisher's abstract.}

dynamic_shape_factor:
  title: Spectral shape factor for dynamic analysis
  symbol: C_h,dyn
  arguments: {T: s}
  where:
    C_0: zero_period_shape_factor
    c_r: shape_rise
    C_max: plateau_shape_factor
    c_v: shape_velocity_constant
    c_d: shape_displacement_constant
  valid: &scope [{when: 0 s <= T <= longest_spectrum_period, else: AS 1170.4 does not cover a period above 5 s.}]
  branches:
    - {when: T <= 0.1 s, label: rising, formula: C_0 + c_r * T}
    - &middle {when: 0.1 s < T <= 1.5 s, formula: "min(c_v / T, C_max)"}
    - &long {when: T > 1.5 s, formula: c_d / T**2}
  source: *shape
  examples:
    - {given: {site_class: Ce, T: 0 s}, expect: 1.3, from: "Table 6.4, in brackets"}
    - {given: {site_class: Be, T: 0.05 s}, expect: 1.97, from: Worked from the formula}
    - {given: {site_class: De, T: 1 s}, expect: 1.98, from: Worked from the formula}
    - {given: {site_class: Ee, T: 2 s}, expect: 1.155, from: Worked from the formula}
    - {given: {site_class: Ee, T: 5.01 s}, expect: not-applicable, from: Cl 1.1}

static_shape_factor:
  title: Spectral shape factor for static analysis
  symbol: C_h
  arguments: {T: s}
  where: {C_max: plateau_shape_factor, c_v: shape_velocity_constant, c_d: shape_displacement_constant}
  valid: *scope
  branches:
    - when: T <= 0.1 s
      label: the plateau is kept
      formula: C_max
      source: {basis: The Constratum engineering-standards library and a MIDAS static load generator.}
    - *middle
    - *long
  source: *shape
  examples:
    - {given: {site_class: Ce, T: 0 s}, expect: 3.68, from: Table 6.4}
    - {given: {site_class: Ae, T: 0.5 s}, expect: 1.408, from: Worked from the formula}
    - {given: {site_class: De, T: 3 s}, expect: 0.33, from: Worked from the formula}

elastic_acceleration:
  title: Elastic spectral acceleration
  symbol: RSA
  arguments: {T: s}
  unit: m/s^2
  formula: design_hazard * dynamic_shape_factor(T) * gravity
  source: &design {document: as1170.4, at: Cl 7.2, evidence: secondary, basis: The MIDAS spectrum generator and the skane88 utilityscripts library.}
  examples:
    - {given: {design_hazard: 0.08, site_class: De, T: 1 s}, expect: 0.1584 g, from: Worked from the formula}

design_acceleration:
  title: Design spectral acceleration
  symbol: S_d
  arguments: {T: s}
  unit: m/s^2
  formula: elastic_acceleration(T) * (performance_factor / ductility)
  source: *design
  examples:
    - given: {design_hazard: 0.08, site_class: De, ductility: 2, performance_factor: 0.77, T: 1 s}
      expect: 0.060984 g
      from: Worked from the formula

static_action_coefficient:
  title: Design action coefficient for static analysis
  symbol: C_d
  arguments: {T: s}
  formula: design_hazard * static_shape_factor(T) * (performance_factor / ductility)
  source: {document: as1170.4, at: Cl 6.2.1, evidence: secondary, basis: The skane88 utilityscripts library and StrucLab's calculators.}
  examples:
    - given: {design_hazard: 0.08, site_class: Be, ductility: 2, performance_factor: 0.77, T: 0.05 s}
      expect: 0.090552
      from: Worked from the formula

peak_acceleration_demand:
  title: Peak acceleration demand
  symbol: RSA_max
  unit: m/s^2
  formula: design_hazard * plateau_shape_factor * gravity
  source: &peak {document: as1170.4, at: Table 6.4, evidence: derived, basis: The greatest value of the elastic spectrum.}
  examples:
    - {given: &site {design_hazard: 0.27, site_class: Ce}, expect: 0.9936 g, from: Worked from the formula}

peak_velocity_demand:
  title: Peak velocity demand
  symbol: RSV_max
  unit: mm/s
  formula: design_hazard * shape_velocity_constant * gravity / (2 * pi)
  source: *peak
  examples:
    - {given: *site, expect: 526.76 mm/s, within: 0.01 %, from: Worked from the formula}

peak_displacement_demand:
  title: Peak displacement demand
  symbol: RSD_max
  unit: mm
  formula: design_hazard * max(shape_velocity_constant * 1.5 s, shape_displacement_constant) * gravity / (2 * pi)**2
  source: *peak
  examples:
    - {given: *site, expect: 125.76 mm, within: 0.01 %, from: Worked from the formula}

# The same table and equation, for rock whatever the site's class. They stand here to share the anchors above.

rock_site_class:
  title: Site class of rock
  type: text
  formula: "'Be'"
  source: {document: lam2016, at: §5, evidence: derived, basis: "The minimum is for generic rock, not for the strong rock of class Ae."}

rock_zero_period_factor:
  title: Spectral shape factor on rock at zero period
  symbol: C_0,R
  given: &on_rock {site_class: rock_site_class}
  formula: zero_period_shape_factor
  source: *shape

rock_shape_rise:
  title: Rise of the spectral shape on rock
  symbol: c_r,R
  unit: 1/s
  given: *on_rock
  formula: shape_rise
  source: *shape

rock_plateau_factor:
  title: Plateau of the spectral shape on rock
  symbol: C_max,R
  given: *on_rock
  formula: plateau_shape_factor
  source: *shape

rock_velocity_constant:
  title: Constant of the spectral shape on rock up to 1.5 s
  symbol: c_v,R
  unit: s
  given: *on_rock
  formula: shape_velocity_constant
  source: *shape

rock_displacement_constant:
  title: Constant of the spectral shape on rock beyond 1.5 s
  symbol: c_d,R
  unit: s^2
  given: *on_rock
  formula: shape_displacement_constant
  source: *shape

rock_shape_factor:
  title: Spectral shape factor on rock
  symbol: C_h,R
  arguments: {T: s}
  given:
    site_class: rock_site_class
    zero_period_shape_factor: rock_zero_period_factor
    shape_rise: rock_shape_rise
    plateau_shape_factor: rock_plateau_factor
    shape_velocity_constant: rock_velocity_constant
    shape_displacement_constant: rock_displacement_constant
  formula: elastic_acceleration(T) / (design_hazard * gravity)
  source: *shape
  examples:
    - {given: {site_class: Ee, design_hazard: 0.1, T: 1 s}, expect: 0.88, from: "Table 6.4, class Be"}

figures:
  static_spectrum_export:
    title: Design spectrum for static analysis
    export: static
    sample: {name: T, unit: s, from: 0 s, to: longest_spectrum_period}
    x: {label: Period, unit: s}
    y: {label: Acceleration, unit: g}
    series: [{x: T, y: static_action_coefficient(T) * gravity}]
