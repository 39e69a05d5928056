cores_not_checked:
  title: The cores were not checked
  qualification: partial
  when: given(core_axial_load) and not assessing('cores') and not (available(cores_give_a_curve) and cores_give_a_curve)
  say: The case describes concrete cores, but their capacity was not checked. Add cores to "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}

cores_give_a_curve: {title: The cores give the capacity curve that another method checks, type: boolean, supplied: case}

core_strength_not_checked:
  title: The strength of the cores was not checked
  qualification: partial
  concerns: [limit_state_avoided]
  when: >-
    core_strength_is_unchecked and (assessing('static') or assessing('modal') or assessing('quasi-static') or
    assessing('spatial'))
  say: >-
    Design actions were worked out, but the cores' strength was not checked against them. That needs static in "assess",
    under an edition of AS 1170.4.
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}

core_shear_not_checked:
  title: The shear of a core was not checked
  qualification: partial
  concerns: [core_moment_at]
  when: given(core_web) and not given(core_horizontal_ratio)
  say: >-
    A core has no horizontal_ratio, so its strength in shear was not checked. It may fail in shear before it reaches the
    displacement found.
  source: {document: mechanics, evidence: derived, basis: A check has no input.}
  examples:
    - {given: {core_web: [6 m]}, expect: true, from: The condition}
    - {given: {core_web: [6 m], core_horizontal_ratio: [0.25 %]}, expect: false, from: The condition}

core_may_not_form_a_hinge:
  title: A core may open one crack in place of a hinge
  qualification: departure
  concerns: [plastic_hinge_length]
  when: least_vertical_ratio < hinge_vertical_ratio / 2
  say: >-
    A core has so little vertical steel that it may open one crack at its base, and not a hinge of this length. Its bars
    would then break at a smaller displacement.
  source:
    document: mechanics
    evidence: derived
    basis: The displacement capacity rests on a hinge that the core's own reinforcement may not form.
  examples:
    - {given: {least_vertical_ratio: [0.39 %], hinge_vertical_ratio: [0.8 %]}, expect: true, from: The condition}
    - {given: {least_vertical_ratio: [0.4 %], hinge_vertical_ratio: [0.8 %]}, expect: false, from: The condition}

cores_second_order_not_checked:
  title: Second-order effects on the cores were not checked
  qualification: partial
  concerns: [limit_state_avoided]
  when: cores_stability_index > 0.1
  say: Gravity acting through the sway takes over 10 % of the cores' resistance. The method leaves this effect out.
  source: {document: mechanics, evidence: derived, basis: The codes let second-order effects be ignored only up to this share.}
  examples:
    - {given: {cores_stability_index: 0.101}, expect: true, from: The condition}
    - {given: {cores_stability_index: 0.1}, expect: false, from: The condition}

cores_higher_modes_not_checked:
  title: Higher modes of the cores were not checked
  qualification: partial
  concerns: [core_moment_at]
  when: building_height > 35 m
  say: >-
    The building is taller than the paper's 35 m. Higher modes, which the assessment of the cores leaves out, grow with
    height.
  source: {document: hoult2014, at: Table 2, evidence: derived, basis: The method was shown for buildings up to this height.}
  examples:
    - {given: {building_height: 35.1 m}, expect: true, from: The condition}
    - {given: {building_height: 35 m}, expect: false, from: The condition}

low_effective_mass:
  title: The effective mass is too low
  qualification: departure
  concerns: [cores_effective_mass]
  when: given(cores_effective_mass) and cores_effective_mass < 0.6 * total_mass
  say: The effective mass given is below 60 % of the building's, which is less than any cantilever has.
  source: {document: mechanics, evidence: derived, basis: A lower mass shortens the period and lowers the displacement demand.}
  examples:
    - {given: {cores_effective_mass: 59 t, total_mass: 100 t}, expect: true, from: The condition}
    - {given: {cores_effective_mass: 60 t, total_mass: 100 t}, expect: false, from: The condition}

unusual_effective_height:
  title: The effective height is unusual
  qualification: doubt
  concerns: [cores_effective_height]
  where: {m: storey_mass, z: floor_elevation}
  when: >-
    given(cores_effective_height) and abs(cores_effective_height * sum(m * z, storey) / sum(m * z**2, storey) - 1) >
    0.15
  say: The effective height given differs by more than 15 % from that of a straight deflected shape.
  source:
    document: mechanics
    evidence: derived
    basis: A greater height raises the displacement capacity, and a lower one the strength.
  examples:
    - {given: {storey_height: [10 m], storey_mass: [100 t], cores_effective_height: 8.49 m}, expect: true, from: The condition}
    - {given: {storey_height: [10 m], storey_mass: [100 t], cores_effective_height: 8.51 m}, expect: false, from: The condition}

axial_loads_above_weight:
  title: The axial loads are more than the building weighs
  qualification: departure
  concerns: [core_axial_load]
  when: sum(core_axial_load, core) > 1.05 * total_mass * gravity
  say: The cores' axial loads add up to more than the building weighs. Too high a load can overstate their strength.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own weights.}
  examples:
    - {given: {core_axial_load: [1030 kN], total_mass: 100 t}, expect: true, from: The condition}
    - {given: {core_axial_load: [1029 kN], total_mass: 100 t}, expect: false, from: The condition}

high_axial_stress:
  title: The axial stress is beyond that of the walls studied
  qualification: doubt
  concerns: [core_moment_at]
  when: core_axial_stress > 0.2 * concrete_strength
  say: >-
    The axial stress is above 20 % of the concrete's strength, well beyond the paper's walls. Such a wall may crush or
    buckle with little warning.
  source: {document: mechanics, evidence: derived, basis: The method does not model buckling.}
  examples:
    - {given: {core_axial_stress: [8.1 MPa], concrete_strength: [40 MPa]}, expect: true, from: The condition}
    - {given: {core_axial_stress: [8 MPa], concrete_strength: [40 MPa]}, expect: false, from: The condition}

concrete_curve_differs_from_strength:
  title: The concrete's curve disagrees with its strength
  qualification: doubt
  concerns: [own_concrete_stress]
  when: abs(largest(own_concrete_stress, own_concrete_point) / concrete_strength - 1) > 0.35
  say: The peak of the concrete's curve is far from its stated strength. The curve is used for bending.
  source: {document: mechanics, evidence: derived, basis: Two sources disagree.}
  examples:
    - given: {own_concrete_strain: [[0, 0.004]], own_concrete_stress: [[0 MPa, 54.1 MPa]], concrete_strength: [40 MPa]}
      expect: true
      from: The condition
    - given: {own_concrete_strain: [[0, 0.004]], own_concrete_stress: [[0 MPa, 53.9 MPa]], concrete_strength: [40 MPa]}
      expect: false
      from: The condition

high_yield_strength:
  title: The yield strength is above 500 MPa
  qualification: departure
  concerns: [core_moment_capacity]
  when: steel_yield_strength > 500 MPa
  say: The design strengths use a yield strength above 500 MPa. They need characteristic strengths, not expected ones.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {steel_yield_strength: [501 MPa]}, expect: true, from: The condition}
    - {given: {steel_yield_strength: [500 MPa]}, expect: false, from: The condition}

high_flexure_factor:
  title: The capacity factor is above the standard's
  qualification: departure
  concerns: [flexure_factor]
  when: given(flexure_factor) and flexure_factor > usual_flexure_factor
  say: >-
    The capacity factor given for flexure is above the {usual_flexure_factor} that goes with the core's axial load. The
    one given is used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {flexure_factor: 0.8, usual_flexure_factor: 0.79}, expect: true, from: The condition}
    - {given: {flexure_factor: 0.8, usual_flexure_factor: 0.8}, expect: false, from: The condition}

strain_limits_above_paper:
  title: The strain limits are above the paper's
  qualification: departure
  concerns: [concrete_strain_limit]
  when: concrete_strain_limit > usual_concrete_strain_limit or steel_strain_limit > usual_steel_strain_limit
  say: >-
    A strain limit given is above that of Hoult et al. 2014 for walls without ductile detailing. It raises the
    displacement capacity.
  source: {document: hoult2014, at: §3, evidence: derived, basis: An input is on the unsafe side of the method's own value.}
  examples:
    - {given: {concrete_strain_limit: [0.001, 0.0015, 0.0021]}, expect: [false, false, true], from: The condition}
    - {given: {steel_strain_limit: [0.005, 0.011, 0.015]}, expect: [false, true, false], from: The condition}
