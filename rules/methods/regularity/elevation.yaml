assessments:
  all:
    when: elevation_declaration_is_taken
    not_checked:
      - Some criteria for regularity in elevation lack inputs, so the declaration is taken. Assess regularity to see which.

continuous_systems:
  title: Declared that the lateral systems run unbroken from the foundation
  type: boolean
  input: building.regularity.continuous_systems
  help: &either State true or false. Declaring regular_in_elevation true covers it.

gradual_changes:
  title: Declared that stiffness and mass are constant or fall gradually with height
  type: boolean
  input: building.regularity.gradual_changes
  help: *either

even_storey_strength:
  title: Declared that no storey of a frame is much weaker, for its demand, than the next
  type: boolean
  input: building.regularity.even_storey_strength
  help: *either

continuity_criterion:
  title: Unbroken lateral systems, as declared
  criterion: true
  check: (not given(continuous_systems) and regular_in_elevation) or continuous_systems
  source: &guide {document: en1998-1, at: 4.2.3.3(2), evidence: single, basis: A published designers' guide to EN 1998-1.}

mass_ratio:
  title: Mass over that of the storey below
  symbol: r_m,i
  where: {m: storey_mass}
  formula: m / previous(m, storey, m)
  source: &ratios
    document: en1998-1
    at: 4.2.3.3(3)
    evidence: derived
    basis: The clause gives no number, so the ratios are printed for the engineer to judge.
  notes: &lowest The lowest storey has none below it, so it is compared with itself.
  warn:
    - {when: mass_ratio > 1, say: "The mass rises with height, where EN 1998-1 asks that it stay constant or fall gradually."}
  examples:
    - {given: {storey_mass: [100 t, 90 t, 45 t]}, expect: [1, 0.9, 0.5], from: Worked separately}

stiffness_ratio:
  title: Stiffness over that of the storey below
  symbol: r_k,i
  where: {k: storey_stiffness, k_d: apparent_stiffness}
  branches:
    - {when: available(k), formula: "k / previous(k, storey, k)"}
    - {when: otherwise, label: from the deflections, formula: "k_d / previous(k_d, storey, k_d)"}
  source: *ratios
  notes: *lowest
  warn:
    - when: stiffness_ratio > 1
      say: The stiffness rises with height, where EN 1998-1 asks that it stay constant or fall gradually.

gradual_change_criterion:
  title: Gradual changes of stiffness and mass, as declared
  criterion: true
  check: (not given(gradual_changes) and regular_in_elevation) or gradual_changes
  source: {<<: *guide, at: 4.2.3.3(3)}

storey_strength_criterion:
  title: Even storey strength in frames, as declared
  criterion: true
  check: (not given(even_storey_strength) and regular_in_elevation) or even_storey_strength
  source: {<<: *guide, at: 4.2.3.3(4)}

elevation_criteria:
  title: Criteria for regularity in elevation
  criterion: true
  all_of:
    - continuity_criterion
    - gradual_change_criterion
    - storey_strength_criterion
    - setback_criterion
    - face_setback_criterion
    - total_setback_criterion
    - enlarged_base_criterion
  source: {<<: *guide, at: 4.2.3.3}

meets_elevation_criteria:
  title: Conformity with the criteria in elevation
  type: boolean
  formula: all(all(passes(elevation_criteria), storey), plan_axis)
  source: {<<: *guide, at: 4.2.3.3}

elevation_declaration_is_taken:
  title: The declaration of regularity in elevation is taken
  type: boolean
  formula: elevation_is_left_open and given(regular_in_elevation)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

elevation_is_left_open:
  title: Regularity in elevation rests on the declaration
  type: boolean
  formula: not assessing('regularity') and not available(meets_elevation_criteria)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
