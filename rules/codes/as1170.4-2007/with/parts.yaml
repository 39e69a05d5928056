assessments:
  parts:
    not_checked:
      - Whether the fixings of each part can accept the storey drift, and do not rely on friction from gravity.
    optional: [design_category, part_vertical_force]

building_within_period_scope:
  title: The building's period is within the scope of the standard
  type: boolean
  branches:
    - when: building_height > 120 m
      formula: all(period <= longest_spectrum_period, direction)
    - when: building_height <= 120 m and any(given(given_period), direction)
      formula: not any(given(given_period) and given_period > longest_spectrum_period, direction)
    - when: otherwise
      label: no formula period exceeds 5 s at this height
      formula: "true"
      source: {evidence: derived, basis: "A steel moment frame has the longest formula period, which reaches 5 s just above 120 m."}
  source: {document: as1170.4, at: Cl 1.1, evidence: single, basis: The publisher's abstract.}

part_height_coefficient:
  title: Height coefficient for parts
  symbol: k_c
  unit: 1/m
  branches:
    - {when: building_height >= 12 m, formula: 2 / building_height}
    - {when: building_height < 12 m, formula: 0.17 / 1 m}
  source: &simple {document: as1170.4, at: Cl 8.3, evidence: single, basis: The Constratum engineering-standards library.}

part_height_factor:
  title: Height amplification factor
  symbol: a_x
  formula: 1 + part_height_coefficient * part_elevation
  source: *simple
  examples:
    - {given: {building_height: 20 m, part_elevation: [20 m, 5 m]}, expect: [3, 1.5], from: Worked from the formula}
    - {given: {building_height: 10 m, part_elevation: [10 m]}, expect: 2.7, from: Worked from the formula}

part_importance_factor:
  title: Importance factor of the part
  symbol: I_c
  over: part
  branches:
    - {when: importance_level == 4 or part_is_critical, formula: "1.5"}
    - {when: importance_level < 4 and not part_is_critical, formula: "1.0"}
  source: &unchecked {document: as1170.4, at: Section 8, evidence: unverified, basis: Not checked against any source.}

part_amplification_factor:
  title: Amplification factor of the part
  symbol: a_c
  branches:
    - {when: part_is_spring_mounted, formula: "2.5"}
    - {when: not part_is_spring_mounted, formula: "1.0"}
  source: *unchecked

part_ductility_factor:
  title: Ductility factor of the part
  symbol: R_c
  branches:
    - {when: part_is_brittle, formula: "1.0"}
    - {when: not part_is_brittle, formula: "2.5"}
  source: *unchecked

part_force_coefficient:
  title: Force on the part as a share of its weight
  symbol: C_c
  where: {C_0: zero_period_shape_factor, a_x: part_height_factor, I_c: part_importance_factor, a_c: part_amplification_factor, R_c: part_ductility_factor}
  formula: max(design_hazard * C_0 * a_x * (I_c * a_c / R_c), 0.05)
  source: *simple
  examples:
    - given: &part {design_hazard: 0.1, site_class: Ce, part_height_factor: 3, part_importance_factor: 1.5, part_amplification_factor: 2.5, part_ductility_factor: 2.5}
      expect: 0.585
      from: Worked from the formula
    - {given: {<<: *part, part_height_factor: 1, design_hazard: 0.08, part_importance_factor: 1, part_amplification_factor: 1}, expect: 0.05, from: The floor}

part_force:
  title: Horizontal force on the part
  symbol: F_c
  unit: kN
  valid: [{when: building_within_period_scope, else: AS 1170.4 does not cover a period above 5 s.}]
  branches:
    - {when: design_category == 'I', formula: 0.1 * part_weight, source: {at: Cl 5.3}}
    - {when: design_category != 'I', label: so the simple method of Cl 8.3 is used, formula: part_force_coefficient * part_weight}
  warn:
    - when: design_category == 'I' and part_force_coefficient > 0.1
      say: >-
        In category I a part takes 10 % of its weight. The simple method of Cl 8.3 would give more: to use it, give
        "design_category: II".
  source: *simple

part_vertical_force:
  title: Vertical force, needed only for building services
  symbol: F_c,v
  unit: kN
  formula: 0.5 * part_force
  source: *unchecked
