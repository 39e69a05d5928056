assessments:
  cores:
    when: core_strength_is_checked
    required: [core_flexure, core_shear, core_vertical_minimum, core_horizontal_minimum]
    not_checked:
      - >-
        The cores' strength is checked at the base, one direction at a time, without accidental torsion or the other
        direction's share. Slenderness, the bars' spacing and layers, crack control and boundary elements are not checked.
  static:
    when: static_actions_are_shared
    optional: [core_design_shear, core_design_moment]

static_actions_are_shared:
  title: The static actions are shared among the cores
  type: boolean
  formula: assessing('cores')
  source: &sharing {document: hoult2014, at: §2, evidence: primary}

flanges_along_load:
  title: The flanges lie along the load
  type: boolean
  formula: loaded_in_plane and not web_along_load
  detail: bookkeeping
  source: {document: mechanics, evidence: derived, basis: A wall resists in its own plane.}

core_rigidity:
  title: Flexural rigidity along the load
  symbol: EI_c
  unit: GN*m^2
  branches:
    - {when: web_along_load, label: major axis, formula: concrete_modulus * core_major_inertia}
    - {when: flanges_along_load, label: minor axis, formula: concrete_modulus * core_minor_inertia}
    - {when: otherwise, label: a plain wall loaded on its face, formula: 0 GN*m^2}
  detail: formula
  source:
    <<: *sharing
    evidence: derived
    basis: The paper shares the actions by stiffness, without saying which. That of the gross section is taken.

core_share:
  title: Share of the static actions
  symbol: s_c
  unit: "%"
  valid: [{when: passes(in_plane_criterion), else: No wall lies along the load.}]
  formula: core_rigidity / sum(core_rigidity, core)
  detail: formula
  source: *sharing
  examples:
    - {given: {in_plane_criterion: pass, core_rigidity: [10 GN*m^2, 30 GN*m^2]}, expect: [25 %, 75 %], from: Worked separately}

# A pack that places the cores on the plan replaces this, with core_design_shear and core_design_moment.
core_forces_include_torsion:
  title: The forces in the cores include torsion
  type: boolean
  detail: bookkeeping
  formula: "false"
  source: {document: mechanics, evidence: derived, basis: The actions are shared by stiffness alone.}

# The methods drift, modal and quasi-static fill these.
storey_second_order_factor: {title: Greatest factor of any storey for second-order effects, supplied: case}
dynamic_shear_for_cores: {title: Base shear from a dynamic analysis, unit: kN, supplied: case}
dynamic_moment_for_cores: {title: Moment at the base from a dynamic analysis, unit: kN*m, supplied: case}
revised_shear_for_cores: {title: Base shear from the quasi-static method, unit: kN, supplied: case}
revised_moment_for_cores: {title: Moment at the base from the quasi-static method, unit: kN*m, supplied: case}

analysis_for_cores:
  title: Analysis that gives the forces in the cores
  type: text
  detail: bookkeeping
  where: {V_r: revised_shear_for_cores}
  branches:
    - {when: assessing('modal') and not passes(static_method_permitted), formula: "'modal'"}
    - when: >-
        assessing('quasi-static') and available(V_r) and V_r > base_shear
        and not (assessing('modal') and not passes(static_method_permitted))
      formula: "'quasi-static'"
    - {when: otherwise, formula: "'static'"}
  source: &governing
    document: mechanics
    evidence: derived
    basis: Static actions that the code forbids, or that the building's own period would raise, cannot show the walls to be safe.

shared_base_shear:
  title: Base shear to be shared among the cores
  symbol: V_c
  unit: kN
  branches:
    - {when: analysis_for_cores == 'static', label: static analysis, formula: base_shear}
    - {when: analysis_for_cores == 'quasi-static', label: the revised actions are greater, formula: revised_shear_for_cores}
    - {when: analysis_for_cores == 'modal', label: static analysis is not permitted, formula: dynamic_shear_for_cores}
  source: *governing

shared_base_moment:
  title: Moment at the base to be shared among the cores
  symbol: M_c
  unit: kN*m
  branches:
    - {when: analysis_for_cores == 'static', label: static analysis, formula: "first(overturning_moment, storey)"}
    - {when: analysis_for_cores == 'quasi-static', label: the revised actions are greater, formula: revised_moment_for_cores}
    - {when: analysis_for_cores == 'modal', label: static analysis is not permitted, formula: dynamic_moment_for_cores}
  source: *governing

core_design_shear:
  title: Design shear at the base of each core
  symbol: V^*
  unit: kN
  where: &p_delta {f: storey_second_order_factor}
  branches:
    - {when: available(f), label: with second-order effects, formula: f * core_share * shared_base_shear}
    - {when: otherwise, label: first order, formula: core_share * shared_base_shear}
  detail: formula
  source: *sharing
  examples:
    - {given: {core_share: 25 %, shared_base_shear: 800 kN}, expect: 200 kN, from: Worked from the formula}

core_design_moment:
  title: Design moment at the base of each core
  symbol: M^*
  unit: kN*m
  where: *p_delta
  branches:
    - {when: available(f), label: with second-order effects, formula: f * core_share * shared_base_moment}
    - {when: otherwise, label: first order, formula: core_share * shared_base_moment}
  tabulate: [core_rigidity, core_share, core_design_shear]
  source: *sharing
  notes: >-
    The paper takes the moment as 0.75 times the height times the base shear. Here it follows from the code's storey
    forces.

core_flexure:
  title: Flexure of the cores
  check: core_design_moment <= core_moment_capacity
  source: *sharing
  examples:
    - {given: {core_design_moment: 8306.5 kN*m, core_moment_capacity: 8672 kN*m}, expect: pass, from: Table 3}

core_shear_demand:
  title: Shear to be resisted
  symbol: V_d^*
  unit: kN
  where: {V: core_design_shear, M: core_design_moment}
  branches:
    - when: has_ductile_wall_rules and loaded_in_plane
      label: amplified for overstrength
      formula: max(min(1.6 * at(peak_moment, bending, core_bending) / M, displacement_factor), 1) * V
    - {when: otherwise, label: not amplified, formula: V, source: {at: Cl 11.6}}
  source: {document: as3600, at: Cl 14.6.6, evidence: single, basis: The STwiki notes.}
  notes: >-
    Where the shear is amplified for overstrength, the moment strength is the greatest on the whole moment-curvature
    curve. The demand is never taken below the design shear.

core_shear:
  title: Shear of the cores
  check: core_shear_demand <= core_shear_capacity
  source: {document: hoult2014, at: §2, evidence: primary}
