assessments:
  spatial:
    required:
      - static_method_permitted
      - model_is_in_equilibrium
      - bracing_shear
      - bracing_moment
      - edge_deflection
      - design_bracing_shear
      - design_bracing_moment
      - governing_shear_case
      - governing_moment_case
    optional:
      - spatial_period
      - spatial_mass_ratio
      - spatial_twist_ratio
      - rigidity_centre_x
      - rigidity_centre_y
      - structural_eccentricity
      - torsional_radius
      - resisted_shear_x
      - resisted_shear_y
      - resisted_torque
      - applied_torque
    not_checked:
      - >-
        The floors' strength as diaphragms, their ties to the members, and the foundations. Members are not coupled by
        beams, and a flexible floor is outside the spatial model.
      - Wind, and any other lateral load case. The members' design forces are those of the earthquake alone.

case_bracing_moment:
  title: Moment in each load case, at the foot of each storey
  symbol: M_c
  unit: kN*m
  formula: sum_down(case_bracing_shear * storey_height, storey)
  source: {document: mechanics, evidence: derived, basis: Each storey adds its shear times its height.}
  notes: In a frame or a brace, it is the overturning moment of the whole frame.
  examples:
    - {given: {case_bracing_shear: [[[30 kN]], [[-10 kN]]], storey_height: [4 m, 3 m]}, expect: [90 kN*m, -30 kN*m], from: Worked separately}

bracing_shear:
  title: Greatest shear under the static forces of one direction
  symbol: V_b
  unit: kN
  formula: largest(abs(case_bracing_shear), offset)
  source: &either {document: mechanics, evidence: derived, basis: The accidental torque acts in whichever sense is worse for the member.}

bracing_moment:
  title: Greatest moment under the static forces of one direction
  symbol: M_b
  unit: kN*m
  formula: largest(abs(case_bracing_moment), offset)
  source: *either

# The method quasi-static replaces this.
static_force_scale:
  title: Factor on the static forces in the members
  symbol: s_F
  formula: "1"
  source: {document: mechanics, evidence: derived, basis: The static forces are taken as they are.}
  examples: [{given: {}, expect: 1, from: No revision}]

combined_bracing_shear:
  title: Shear from one direction in full, with a share of the other
  symbol: V_comb
  unit: kN
  where: {E: bracing_shear, s: static_force_scale}
  valid: &pair
    - when: has_both_directions
      else: A member of a spatial model takes force from both directions. List both X and Y under building.directions.
  formula: &combined s * (E + orthogonal_factor * (sum(E, direction) - E))
  source: &together {document: mechanics, evidence: derived, basis: Each direction acts in the sense that adds to the other.}
  examples:
    - {given: {bracing_shear: [[[100 kN]], [[20 kN]]], orthogonal_factor: 0.3}, expect: [106 kN, 50 kN], from: Worked separately}
    - {given: {bracing_shear: [[[100 kN]]], orthogonal_factor: 0.3}, expect: not-applicable, from: One direction}

combined_bracing_moment:
  title: Moment from one direction in full, with a share of the other
  symbol: M_comb
  unit: kN*m
  where: {E: bracing_moment, s: static_force_scale}
  valid: *pair
  formula: *combined
  source: *together

spatial_second_order_factor:
  title: P-delta factor on the members' forces
  symbol: α_P
  over: storey
  formula: largest(second_order_factor, direction)
  source: {document: mechanics, evidence: derived, basis: "Twist couples the two directions, so the greater of their factors is taken."}

design_bracing_shear:
  title: Design shear in each member
  symbol: V^*
  unit: kN
  formula: spatial_second_order_factor * largest(combined_bracing_shear, direction)
  source: &envelope {document: mechanics, evidence: derived, basis: "The worse of the two combinations, with any second-order effects."}
  examples:
    - given: {combined_bracing_shear: [[[106 kN]], [[50 kN]]], spatial_second_order_factor: [1.25]}
      expect: 132.5 kN
      from: Worked separately

design_bracing_moment:
  title: Design moment in each member, at the foot of each storey
  symbol: M^*
  unit: kN*m
  formula: largest(spatial_second_order_factor, storey) * largest(combined_bracing_moment, direction)
  source: *envelope
  notes: A moment gathers the shears of every storey above, so it takes the greatest P-delta factor of any storey.
  examples:
    - given: {combined_bracing_moment: [[[100 kN*m], [40 kN*m]]], spatial_second_order_factor: [1, 1.25]}
      expect: [125 kN*m, 50 kN*m]
      from: Worked separately

shear_sense:
  title: Sense of the eccentricity that governs the shear
  type: text
  formula: at_largest(label(offset), abs(case_bracing_shear), offset)
  source: *either

moment_sense:
  title: Sense of the eccentricity that governs the moment
  type: text
  formula: at_largest(label(offset), abs(case_bracing_moment), offset)
  source: *either

governing_shear_case:
  title: Case that governs the shear
  table:
    by: ["at_largest(label(direction), combined_bracing_shear, direction)", "at(shear_sense, direction, 'X')", "at(shear_sense, direction, 'Y')"]
    rows: &cases
      - [X, positive, positive, X+e with Y+e]
      - [X, positive, negative, X+e with Y-e]
      - [X, negative, positive, X-e with Y+e]
      - [X, negative, negative, X-e with Y-e]
      - [Y, positive, positive, Y+e with X+e]
      - [Y, positive, negative, Y-e with X+e]
      - [Y, negative, positive, Y+e with X-e]
      - [Y, negative, negative, Y-e with X-e]
  type: text
  source: *together
  notes: >-
    The direction named first acts in full, and the other with the code's share. "X+e" is the forces along X, moved
    towards +Y by the accidental eccentricity. "Y+e" is those along Y, moved towards +X.
  examples:
    - given: {combined_bracing_shear: [[[50 kN]], [[106 kN]]], shear_sense: [[[positive]], [[negative]]]}
      expect: Y-e with X+e
      from: Worked separately

governing_moment_case:
  title: Case that governs the moment
  table:
    by: ["at_largest(label(direction), combined_bracing_moment, direction)", "at(moment_sense, direction, 'X')", "at(moment_sense, direction, 'Y')"]
    rows: *cases
  type: text
  source: *together
