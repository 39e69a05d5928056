# The strength checks of the cores take the forces of the spatial model.

assessments:
  cores:
    when: core_strength_is_checked
    required: [core_biaxial_flexure]

core_forces_include_torsion:
  title: The forces in the cores include torsion
  replaces: cores
  type: boolean
  formula: "true"
  source: &model {document: mechanics, evidence: derived, basis: The spatial model gives the force in each core along each axis.}

member_is_core:
  title: Part that a member plays in a core along the load
  symbol: n_mc
  branches:
    - {when: member_entry == index(core) and member_part == label(direction), formula: "1"}
    - {when: otherwise, formula: "0"}
  source: *model
  examples:
    - {given: {direction: [X], core: [lift], member_entry: [1, 1, 1], member_part: [listed, X, Y]}, expect: [0, 1, 0], from: Read from the case}

core_design_shear:
  title: Design shear in each core, in its worst storey
  replaces: cores
  symbol: V^*
  unit: kN
  formula: sum(member_is_core * largest(design_bracing_shear, storey), member)
  source: *model

core_design_moment:
  title: Design moment in each core, in its worst storey
  replaces: cores
  symbol: M^*
  unit: kN*m
  formula: sum(member_is_core * largest(design_bracing_moment, storey), member)
  source: *model

member_moment_usage:
  title: Moment in each member over the design strength of a core
  symbol: u_M
  where: {M: combined_bracing_moment, alpha: spatial_second_order_factor}
  branches:
    - when: member_entry == index(core) and member_part != 'listed'
      formula: largest(alpha, storey) * largest(M, storey) / at(smallest(core_moment_capacity, sense), direction, member_part)
    - {when: otherwise, formula: "0"}
  source: &biaxial
    document: mechanics
    evidence: derived
    basis: >-
      The two moments of a combination act together. A straight line between the weaker strengths about the two axes lies
      inside the true interaction curve, so it is safe for any section.

core_biaxial_usage:
  title: Sum of each core's two moments over their design strengths
  symbol: u_MM
  formula: sum(member_moment_usage, member)
  source: *biaxial
  examples:
    - given:
        direction: [X, Y]
        core: [lift]
        member_entry: [1, 1, 1]
        member_part: [listed, X, Y]
        spatial_second_order_factor: [1.1]
        combined_bracing_moment: [[[9 MN*m, 5 MN*m, 2 MN*m]], [[9 MN*m, 1 MN*m, 8 MN*m]]]
        core_moment_capacity: [[[10 MN*m], [12 MN*m]], [[20 MN*m], [20 MN*m]]]
      expect: [0.66, 0.55]
      from: Worked separately, 1.1 × (5 / 10 + 2 / 20) and 1.1 × (1 / 10 + 8 / 20)

core_biaxial_flexure:
  title: Flexure of the cores about both axes
  check: core_biaxial_usage <= 1
  otherwise: not-shown
  says:
    not-shown: A straight-line interaction does not show that a core resists its two moments together. Strengthen it, or check it in a section program.
  source: *biaxial
  examples:
    - {given: {core_biaxial_usage: 1}, expect: pass, from: On the limit}
    - {given: {core_biaxial_usage: 1.001}, expect: not-shown, from: Past the limit}

core_moment_peaks_above_base:
  title: A core's greatest moment is above its base
  qualification: invalid
  concerns: [core_flexure, limit_state_avoided]
  when: member_part != 'listed' and largest(design_bracing_moment, storey) > 1.05 * first(design_bracing_moment, storey)
  say: >-
    Other members prop a core, so its greatest moment is above the base. Its strength and its hinge are worked out at
    the base only, where the axial load is greater.
  source: {document: hoult2014, at: §4, evidence: derived, basis: "The method puts the hinge at the base. A moment within 5 % of the base's is let pass."}
  examples:
    - {given: {member_part: [X], design_bracing_moment: [[100 kN*m], [105 kN*m]]}, expect: false, from: On the limit}
    - {given: {member_part: [X], design_bracing_moment: [[100 kN*m], [105.1 kN*m]]}, expect: true, from: Past the limit}
