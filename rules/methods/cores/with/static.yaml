assessments:
  cores:
    when: core_strength_is_checked
    required: [core_flexure, core_shear, core_vertical_minimum, core_horizontal_minimum]
    not_checked:
      - >-
        The cores' strength is checked at the base only. Slenderness, the bars' spacing and layers, crack control and
        boundary elements are not checked.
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

core_usage:
  title: Greater utilisation of a core, in flexure or in shear
  symbol: u_c
  formula: largest(max(core_design_moment / core_moment_capacity, core_shear_demand / core_shear_capacity), sense)
  source: &allowance
    document: as1170.4
    at: Cl 5.4.2.1, 6.6
    evidence: derived
    basis: >-
      Where the cores' places are not known, each may stand at the edge. It then takes the accidental torque of its own
      direction and 30 % of the other's. A core with flanges also bends under 30 % of the other direction's load.

core_torsion_allowance:
  title: Factor on the forces in a core that stands at the edge
  symbol: f_t
  formula: 1 + 1.3 * (greatest_edge_factor - 1)
  source: *allowance
  examples: [{given: {greatest_edge_factor: 1.6}, expect: 1.78, from: Worked from 1 + 1.3 × 0.6}]

core_usage_at_edge:
  title: Greater utilisation of a core that stands at the edge
  symbol: u_e
  where: {f: core_torsion_allowance}
  given: {core_design_shear: f * core_design_shear, core_design_moment: f * core_design_moment}
  formula: core_usage
  source: *allowance

core_usage_with_torsion:
  title: Utilisation of a core with an allowance for torsion and the other direction
  symbol: u_t
  branches:
    - when: core_flange > core_thickness
      label: with flanges
      formula: core_usage_at_edge + 0.3 * largest(largest(core_design_moment / core_moment_capacity, sense), direction)
    - {when: otherwise, label: a plain wall, formula: core_usage_at_edge}
  source: *allowance
  examples:
    - given:
        direction: [X]
        core_usage_at_edge: 0.89
        core_design_moment: 500 kN*m
        core_moment_capacity: 1000 kN*m
        core_flange: 2 m
        core_thickness: 200 mm
      expect: 1.04
      from: Worked from 0.89 + 0.3 × 0.5
    - {given: {core_usage_at_edge: 0.89, core_flange: 0 m, core_thickness: 200 mm}, expect: 0.89, from: Worked from the formula}

core_forces_lack_torsion:
  title: The forces in the cores leave out torsion
  qualification: invalid
  concerns: [core_flexure]
  when: >-
    not core_forces_include_torsion and core_usage <= 1 and (core_usage_with_torsion > 1 or not is_known_not_to_twist)
  say: >-
    The actions are shared among the cores by stiffness alone, without torsion or the other direction's share, and the
    cores have too little margin to cover those. Place the cores on the plan, and assess spatial.
  source: {document: as1170.4, at: Cl 6.6, evidence: derived, basis: The standard asks for accidental torsion even in a symmetric building.}
  examples:
    - {given: {core_usage: 0.6, core_usage_with_torsion: 1.01, plan_regularity: pass}, expect: true, from: The condition}
    - {given: {core_usage: 0.6, core_usage_with_torsion: 1, plan_regularity: pass}, expect: false, from: The condition}
    - {given: {core_usage: 1, core_usage_with_torsion: 1.8}, expect: true, from: The condition}
    - {given: {core_usage: 1.01, core_usage_with_torsion: 1.8}, expect: false, from: The condition}

core_torsion_not_checked:
  title: Torsion in the cores was not checked
  qualification: partial
  concerns: [core_flexure]
  when: not core_forces_include_torsion and is_known_not_to_twist and all(core_usage_with_torsion <= 1, core)
  say: >-
    The actions are shared among the cores by stiffness alone, without torsion or the other direction's share. The cores
    have enough margin for those in a regular layout. To work them out, place the cores on the plan and assess spatial.
  source: {document: as1170.4, at: Cl 6.6, evidence: derived, basis: The standard asks for accidental torsion even in a symmetric building.}
  examples:
    - {given: {core_usage_with_torsion: [1], plan_regularity: pass}, expect: true, from: The condition}
    - {given: {core_usage_with_torsion: [1.01], plan_regularity: pass}, expect: false, from: The condition}

estimated_stability_coefficient:
  title: Stability coefficient of the cores, estimated without a drift analysis
  symbol: θ_est
  where: {W: storey_weight, H: building_height, c: displacement_factor, mu: wall_design_ductility}
  branches:
    - when: available(relative_flexibility)
      label: from the deflections
      formula: (c / mu) * largest(sum_down(W, storey) * relative_flexibility / (applied_base_shear * storey_height), storey)
    - when: otherwise
      label: from the cracked cores
      formula: (c / mu) * sum(W, storey) * H**2 / (8 * 0.25 * sum(core_rigidity, core))
  source:
    document: as1170.4
    at: Cl 6.7.3
    evidence: derived
    basis: >-
      A uniform cantilever under a triangular load has W H² / 8 EI at its top, where the coefficient is greatest. The
      cracked rigidity is taken as a quarter of the gross.
  examples:
    - given: {storey_weight: [20000 kN], building_height: 20 m, core_rigidity: [100 GN*m^2], displacement_factor: 2.6, wall_design_ductility: 2}
      expect: 0.052
      from: Worked from 1.3 × 20 × 400 / (2 × 100 000)

core_forces_lack_second_order:
  title: The forces in the cores leave out second-order effects
  qualification: invalid
  concerns: [core_flexure]
  when: >-
    not core_forces_include_torsion and not available(storey_second_order_factor) and estimated_stability_coefficient >
    0.1
  say: >-
    The stability coefficient is about {estimated_stability_coefficient}, so second-order effects may add to the forces
    in the cores. Add drift to "assess", with deflections or stiffnesses, to have them included.
  source: {document: as1170.4, at: Cl 6.7.3, evidence: derived, basis: P-delta may be ignored only up to a coefficient of 0.1.}
  examples:
    - {given: {estimated_stability_coefficient: 0.101}, expect: true, from: The condition}
    - {given: {estimated_stability_coefficient: 0.1}, expect: false, from: The condition}

cores_fail_at_model_period:
  title: The cores are too weak at the model's own period
  qualification: invalid
  concerns: [core_flexure]
  when: period_understates_forces and core_usage <= 1 < model_shear_ratio * core_usage
  say: >-
    The cores pass only under the base shear of a period that is longer than the model's. The model's own period gives
    {model_shear_ratio} times as much, which they cannot carry.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder decides the result."}
  examples:
    - {given: {period_understates_forces: true, core_usage: 1, model_shear_ratio: 1.01}, expect: true, from: The condition}
    - {given: {period_understates_forces: true, core_usage: 0.8, model_shear_ratio: 1.25}, expect: false, from: The condition}
    - {given: {period_understates_forces: true, core_usage: 1.01, model_shear_ratio: 1.25}, expect: false, from: The condition}

cores_on_forbidden_actions:
  title: The cores are checked on static actions that the code forbids
  qualification: invalid
  concerns: [core_flexure]
  when: not passes(static_method_permitted) and not assessing('modal')
  say: >-
    The code does not permit static analysis here, but the cores' strength is checked on the static actions. Assess
    modal.
  source: {document: as1170.4, at: Cl 5.5, evidence: derived, basis: A dynamic analysis can give a wall far more shear.}
  examples:
    - {given: {static_method_permitted: fail}, expect: true, from: The condition}
    - {given: {static_method_permitted: pass}, expect: false, from: The condition}
