assessments:
  cores:
    when: has_ductile_wall_rules
    required:
      - core_end_zone_minimum
      - core_hinge_minimum
      - core_vertical_maximum
      - core_axial_stress_limit
      - slender_wall_criterion
      - ductile_bar_criterion

has_ductile_wall_rules:
  title: The rules for ductile walls apply
  type: boolean
  formula: core_strength_is_checked and concrete_standard == 'AS 3600-2018' and wall_design_ductility > 1
  source: &ductile {document: as3600, at: Cl 14.6, evidence: single, basis: The STwiki notes.}

slender_wall_criterion:
  title: Slender enough to be designed as ductile
  criterion: true
  check: 2 * max(core_web, core_depth) <= building_height
  unit: m
  otherwise: not-applicable
  says:
    not-applicable: A wall less than twice as high as it is long is designed as non-ductile, by strut and tie.
  source: {<<: *ductile, at: Cl 14.4.4.4}
  examples:
    - {given: {core_web: [6 m], core_depth: [3 m], building_height: 12 m}, expect: pass, from: Worked separately}
    - {given: {core_web: [6 m], core_depth: [3 m], building_height: 11.9 m}, expect: not-applicable, from: Worked separately}

ductile_bar_criterion:
  title: Bars of ductility class N
  criterion: true
  check: 0.05 <= steel_breaking_strain
  otherwise: not-applicable
  says:
    not-applicable: A ductile wall cannot have bars of class L. For class N, give an ultimate strain of at least 0.05.
  source: {<<: *ductile, at: Cl 14.6.7, evidence: secondary, basis: The STwiki notes and the INNOCALC wall calculation.}
  examples:
    - {given: {steel_breaking_strain: [0.015]}, expect: not-applicable, from: Class L}

end_zone_length:
  title: Length of the zone at a free end
  symbol: L_z
  unit: mm
  branches:
    - {when: core_flange > core_thickness, label: of each flange, formula: "max(0.15 * core_flange, 1.5 * core_thickness)"}
    - {when: otherwise, label: of a plain wall, formula: "max(0.15 * core_web, 1.5 * core_thickness)"}
  source: &hinge_steel {<<: *ductile, at: Cl 14.6.7}

zone_ratios:
  title: Vertical steel in each part of the section
  procedure: wall_layout.zone_ratios
  method: >-
    The bars whose centres lie in a zone, over its area. In a plain wall the critical zones are its two ends. In a
    C-shaped core they are the web, each flange and each flange's tip, since bending puts each at the extreme of tension.
  inputs:
    web: {value: core_web, unit: m}
    depth: {value: core_depth, unit: m}
    thickness: {value: core_thickness, unit: m}
    end_zone: {value: end_zone_length, unit: m}
    across: {value: section_bar_across, unit: m, over: section_bar}
    along: {value: section_bar_along, unit: m, over: section_bar}
    area: {value: section_bar_area, unit: m^2, over: section_bar}
  outputs:
    placed_critical_ratio: {name: critical, title: Least ratio in a critical zone, symbol: "ρ_z,bars", unit: "%"}
    placed_least_ratio: {name: elsewhere, title: Least ratio along any wall, symbol: "ρ_w,bars", unit: "%"}
  source: *hinge_steel

critical_zone_ratio:
  title: Vertical ratio in the critical tension zones
  symbol: ρ_z
  unit: "%"
  branches:
    - {when: given(core_vertical_ratio), label: spread evenly, formula: core_vertical_ratio}
    - {when: otherwise, label: placed one by one, formula: placed_critical_ratio}
  detail: bookkeeping
  source: *hinge_steel

least_vertical_ratio:
  title: Vertical ratio in the most lightly reinforced wall
  symbol: ρ_w
  unit: "%"
  branches:
    - {when: given(core_vertical_ratio), label: spread evenly, formula: core_vertical_ratio}
    - {when: otherwise, label: placed one by one, formula: placed_least_ratio}
  detail: bookkeeping
  source: {document: as3600, at: Cl 11.7, evidence: derived, basis: The minimum is taken to hold for the web and each flange alone.}

minimum_vertical_ratio:
  title: Minimum vertical ratio
  symbol: ρ_min
  unit: "%"
  branches:
    - {when: concrete_standard == 'AS 3600-2009', formula: 0.15 %, source: {evidence: unverified, basis: Not checked against any source.}}
    - when: >-
        concrete_standard == 'AS 3600-2018' and not has_ductile_wall_rules
        and core_axial_stress <= min(0.03 * concrete_strength, 2 MPa)
      label: lightly loaded
      formula: 0.15 %
    - {when: otherwise, formula: 0.25 %}
  source: &minimum {document: as3600, at: Cl 11.7, evidence: secondary, basis: The open wall calculations INNOCALC and Wall-Design-as-per-AS3600-2018-SP.}
  examples:
    - given:
        concrete_standard: AS 3600-2018
        has_ductile_wall_rules: false
        core_axial_load: [1.2 MN, 1.3 MN]
        core_area: 1 m^2
        concrete_strength: 40 MPa
      expect: [0.15 %, 0.25 %]
      from: Worked separately

core_vertical_minimum:
  title: Minimum vertical reinforcement
  check: minimum_vertical_ratio <= least_vertical_ratio
  source: *minimum

core_horizontal_minimum:
  title: Minimum horizontal reinforcement
  check: 0.25 % <= core_horizontal_ratio
  source: {<<: *minimum, basis: The STwiki notes and the INNOCALC wall calculation.}
  notes: >-
    The lower ratios for walls that are free to shrink are not used, since floors restrain a core. The sources follow
    the 2018 edition. Hoult et al. 2014 take the same minimum from that of 2009.
  examples:
    - {given: {core_horizontal_ratio: [0.25 %]}, expect: pass, from: "Hoult et al. 2014, Table 3"}
    - {given: {core_horizontal_ratio: [0.24 %]}, expect: fail, from: Cl 11.7}

hinge_vertical_ratio:
  title: Vertical ratio that spreads the cracks in a hinge
  symbol: ρ_hinge
  unit: "%"
  where: {f: concrete_strength, f_y: steel_yield_strength}
  in_units: {f: MPa, f_y: MPa, result: ""}
  formula: 0.7 * sqrt(f) / f_y
  source: *hinge_steel
  examples:
    - {given: {concrete_strength: [25 MPa], steel_yield_strength: [500 MPa]}, expect: 0.7 %, from: Worked separately}

core_end_zone_minimum:
  title: Vertical reinforcement in the hinge's critical zones
  check: hinge_vertical_ratio <= critical_zone_ratio
  source: *hinge_steel

core_hinge_minimum:
  title: Vertical reinforcement in the rest of the hinge
  check: hinge_vertical_ratio / 2 <= least_vertical_ratio
  source: *hinge_steel

core_vertical_maximum:
  title: Maximum vertical reinforcement
  check: core_vertical_ratio <= 16 MPa / steel_yield_strength
  source: {<<: *hinge_steel, evidence: secondary, basis: The STwiki notes and the INNOCALC wall calculation.}

core_axial_stress_limit:
  title: Axial stress in a ductile wall
  check: core_axial_stress <= 0.2 * concrete_strength
  source:
    document: as3600
    at: Cl 14.4.4.3
    evidence: single
    basis: An Eng-Tips thread, which applies the limit where the ductility factor is above 1.
  notes: The STwiki notes give the same limit, but tie it to a ductility factor of 1.
  examples:
    - {given: {core_axial_load: [8.1 MN], core_area: 1 m^2, concrete_strength: 40 MPa}, expect: fail, from: Worked separately}
