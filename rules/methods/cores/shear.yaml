shear_wall_length:
  title: Length of the walls along the load
  symbol: L_w
  unit: mm
  branches:
    - {when: web_along_load, label: the web, formula: core_web}
    - {when: otherwise, label: so each flange is taken, formula: core_depth}
  detail: formula
  source: &legs
    document: as3600
    at: Cl 11.6
    evidence: derived
    basis: The clause is for one wall in its own plane, so only the web or the two flanges are counted.

shear_area:
  title: Area that resists shear
  symbol: A_v
  unit: m^2
  branches:
    - {when: web_along_load, label: the web, formula: 0.8 * shear_wall_length * core_thickness}
    - {when: otherwise, label: so the two flanges resist, formula: 2 * (0.8 * shear_wall_length * core_thickness)}
  detail: formula
  source: *legs

shear_aspect_ratio:
  title: Height of the wall over its length
  symbol: r
  formula: building_height / shear_wall_length
  detail: formula
  source:
    document: as3600
    at: Cl 11.6
    evidence: unverified
    basis: No source confirms that the height is the wall's overall height. The height of a storey would give a greater strength.

concrete_shear_coefficient:
  title: Coefficient of the concrete's shear strength
  symbol: c_uc
  where: {r: shear_aspect_ratio}
  branches:
    - {when: r <= 1, formula: 0.66 - 0.21 * r}
    - {when: r > 1, formula: "max(min(0.66 - 0.21 * r, 0.05 + 0.1 / (r - 1)), 0.17)"}
  detail: formula
  source: &shear {document: as3600, at: Cl 11.6, evidence: secondary, basis: The open wall calculations INNOCALC and Wall-Design-as-per-AS3600-2018-SP.}
  notes: The sources follow the 2018 edition. No source confirms that the 2009 edition has the same equations and factor.
  examples:
    - {given: {shear_aspect_ratio: [0.5, 1.2, 1.5, 3]}, expect: [0.555, 0.408, 0.25, 0.17], from: Worked separately}

concrete_shear_strength:
  title: Shear strength of the concrete
  symbol: V_uc
  unit: kN
  where: {f: concrete_strength, A: shear_area}
  in_units: {f: MPa, A: mm^2, result: N}
  formula: concrete_shear_coefficient * sqrt(f) * A
  detail: formula
  source: *shear
  examples:
    - {given: {shear_aspect_ratio: [3], concrete_strength: [36 MPa], shear_area: [1 m^2]}, expect: 1020 kN, from: Worked separately}

steel_shear_strength:
  title: Shear strength of the bars
  symbol: V_us
  unit: kN
  branches:
    - when: shear_aspect_ratio <= 1
      formula: min(core_vertical_ratio, core_horizontal_ratio) * steel_yield_strength * shear_area
    - {when: shear_aspect_ratio > 1, formula: core_horizontal_ratio * steel_yield_strength * shear_area}
  detail: formula
  source: {<<: *shear, basis: "The open wall calculations INNOCALC and AS3600_2018_RCWall, and the STwiki notes."}
  assumptions: The horizontal bars have the yield strength of the vertical bars, and are fully anchored.
  examples:
    - given:
        shear_aspect_ratio: [1, 1.1]
        core_vertical_ratio: 0.2 %
        core_horizontal_ratio: 0.3 %
        steel_yield_strength: 500 MPa
        shear_area: 1 m^2
      expect: [1000 kN, 1500 kN]
      from: Worked separately

core_shear_strength:
  title: Shear strength
  symbol: V_u
  unit: kN
  formula: min(concrete_shear_strength + steel_shear_strength, 0.2 * concrete_strength * shear_area)
  detail: formula
  source: *shear
  examples:
    - given: {concrete_shear_strength: [2 MN, 4 MN], steel_shear_strength: 2 MN, concrete_strength: 25 MPa, shear_area: 1 m^2}
      expect: [4 MN, 5 MN]
      from: Worked separately

core_shear_capacity:
  title: Design strength in shear
  symbol: Φ_v V_u
  unit: kN
  formula: 0.7 * core_shear_strength
  tabulate:
    - shear_wall_length
    - shear_area
    - shear_aspect_ratio
    - concrete_shear_coefficient
    - concrete_shear_strength
    - steel_shear_strength
    - core_shear_strength
  source:
    document: as3600
    at: Cl 11.6, Table 2.2.2
    evidence: secondary
    basis: The open wall calculations INNOCALC, Wall-Design-as-per-AS3600-2018-SP and AS3600_2018_RCWall.
  notes: >-
    Table 3 of Hoult et al. 2014 has higher strengths along the flanges. They follow from the same equations if the two
    flanges are taken as one wall of twice the length and one storey high, with a factor of 0.6.
