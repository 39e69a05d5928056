assessments:
  drift:
    required: [stability_limit]
    optional: [seismic_joint]

gravity_load_from_floors: {title: Gravity load from the floor loads, unit: kN, supplied: case}

storey_gravity_load:
  title: Gravity load of each storey in the seismic situation
  symbol: G_s,i
  unit: kN
  branches:
    - {when: available(gravity_load_from_floors), formula: gravity_load_from_floors}
    - when: otherwise
      label: no floor loads are given
      formula: storey_weight
      source:
        evidence: derived
        basis: The seismic weight is used. It is a little low where it holds less than ψ2 of the imposed load.
  source: &theta {document: en1998-1, at: Eq. 4.28, evidence: secondary, basis: The Freelem manual and the ourocode library.}

weight_above:
  title: Gravity load at and above each storey
  symbol: P_tot,i
  unit: kN
  formula: sum_down(storey_gravity_load, storey)
  source: *theta

stability_coefficient:
  title: Interstorey drift sensitivity coefficient
  symbol: θ_i
  formula: weight_above * storey_drift / (drift_storey_shear * storey_height)
  source: *theta
  examples:
    - given: {storey_drift: 30 mm, weight_above: 10000 kN, storey_height: [3 m], drift_storey_shear: 500 kN}
      expect: 0.2
      from: Worked separately

second_order_factor:
  title: Factor for second-order effects
  symbol: α_θ,i
  where: {theta: stability_coefficient}
  branches:
    - {when: theta <= 0.10, label: they may be ignored, formula: "1"}
    - {when: 0.10 < theta <= 0.20, formula: 1 / (1 - theta)}
    - {when: theta > 0.20, outside: "No factor covers the second-order effects where θ is above 0.2."}
  source: &factor {document: en1998-1, at: "4.4.2.2(2), (3)", evidence: secondary, basis: The Freelem and Dlubal manuals.}
  examples:
    - {given: {stability_coefficient: 0.1}, expect: 1, from: On the limit}
    - {given: {stability_coefficient: 0.101}, expect: 1.11235, within: 0.001 %, from: Worked separately}
    - {given: {stability_coefficient: 0.2}, expect: 1.25, from: Worked separately}

stability_limit:
  title: Stability
  check: stability_coefficient <= 0.30
  says:
    fail: The structure is too sensitive to second-order effects, and must be stiffened.
  source: {document: en1998-1, at: 4.4.2.2(4), evidence: secondary, basis: The Freelem manual and a set of lecture notes.}
  examples:
    - {given: {stability_coefficient: 0.3}, expect: pass, from: On the limit}
    - {given: {stability_coefficient: 0.301}, expect: fail, from: Past the limit}

p_delta:
  title: Second-order effects
  check: stability_coefficient <= 0.20
  otherwise: not-shown
  says:
    not-shown: Above 0.2 the second-order effects need an explicit analysis, which is not made here.
  source: *factor
  examples:
    - {given: {stability_coefficient: 0.2}, expect: pass, from: On the limit}
    - {given: {stability_coefficient: 0.201}, expect: not-shown, from: Past the limit}

allowable_drift_ratio:
  title: Drift limit for damage limitation
  symbol: γ_lim
  unit: "%"
  table:
    by: non_structural_elements
    rows: [[brittle, 0.5], [ductile, 0.75], [isolated, 1.0]]
  source: &damage {document: en1998-1, at: Eqs 4.31 to 4.33, evidence: secondary, basis: The ourocode library and a set of lecture notes.}

damage_reduction_factor:
  title: Reduction to the damage limitation earthquake
  symbol: ν
  table:
    by: importance_class
    rows: [[[I, II], 0.5], [[III, IV], 0.4]]
  source: {document: en1998-1, at: 4.4.3.2(2), evidence: secondary, basis: The ArchForge library and a set of lecture notes.}

drift_limit:
  title: Damage limitation
  unit: "%"
  check: damage_reduction_factor * amplified_drift_ratio <= allowable_drift_ratio
  source: *damage
  notes: The drift includes the factor for second-order effects, which is the safer interpretation.
  examples:
    - {given: {amplified_drift_ratio: 1 %, importance_class: II}, expect: pass, from: On the limit}
    - {given: {amplified_drift_ratio: 1.001 %, importance_class: II}, expect: fail, from: Past the limit}
    - {given: {amplified_drift_ratio: 1.875 %, importance_class: III, non_structural_elements: ductile}, expect: pass, from: On the limit}
    - {given: {amplified_drift_ratio: 1.876 %, importance_class: III, non_structural_elements: ductile}, expect: fail, from: Past the limit}
    - {given: {amplified_drift_ratio: 2.5 %, importance_class: IV, non_structural_elements: isolated}, expect: pass, from: On the limit}
    - {given: {amplified_drift_ratio: 2.501 %, importance_class: IV, non_structural_elements: isolated}, expect: fail, from: Past the limit}

greatest_design_deflection:
  title: Greatest design deflection, with second-order effects
  symbol: d_s,max
  unit: mm
  formula: largest(second_order_factor, storey) * largest(design_deflection, storey)
  source: {document: en1998-1, at: 4.4.2.7, evidence: derived, basis: The greatest factor of any storey bounds the effect on the roof.}

required_separation:
  title: Distance required to the property line
  symbol: s_min
  unit: mm
  formula: greatest_design_deflection
  source: &line {document: en1998-1, at: 4.4.2.7(2)a, evidence: unverified}

separation:
  title: Separation from the property line
  check: required_separation <= boundary_distance
  source: *line
  examples:
    - {given: {required_separation: 100 mm, boundary_distance: [100 mm]}, expect: pass, from: On the limit}
    - {given: {required_separation: 101 mm, boundary_distance: [100 mm]}, expect: fail, from: Past the limit}

required_joint_width:
  title: Width required of the seismic joint
  symbol: s_j,min
  unit: mm
  where: {d_1: greatest_design_deflection, d_2: neighbour_deflection}
  branches:
    - {when: not floors_align, formula: sqrt(d_1**2 + d_2**2)}
    - {when: floors_align, label: floors at the same levels, formula: 0.7 * sqrt(d_1**2 + d_2**2), source: {at: 4.4.2.7(3)}}
  source: &joint {document: en1998-1, at: 4.4.2.7(2)b, evidence: unverified}
  examples:
    - {given: &pair {greatest_design_deflection: 30 mm, neighbour_deflection: [40 mm]}, expect: 50 mm, from: Worked separately}
    - {given: {<<: *pair, floors_align: [true]}, expect: 35 mm, from: Worked separately}

seismic_joint:
  title: Seismic joint
  check: required_joint_width <= joint_width
  source: *joint
  examples:
    - {given: {<<: *pair, joint_width: [50 mm]}, expect: pass, from: On the limit}
    - {given: {<<: *pair, joint_width: [49.9 mm]}, expect: fail, from: Past the limit}

gaps_are_wide_enough:
  title: The gaps that depend on the deflections are wide enough
  replaces: drift
  type: boolean
  formula: >-
    (not given(boundary_distance) or passes(separation)) and (not given(joint_width) or passes(seismic_joint))
  source: {document: en1998-1, at: 4.4.2.7, evidence: derived, basis: Both gaps are set by the design deflection.}
