assessments:
  parts:
    when: has_standing_parts
    optional: [part_foot_moment, part_foot_strength]
    not_checked:
      - The structure under the foot of a parapet or other cantilevered part, which must take the moment there.

part_height:
  title: Height of the part above its foot
  symbol: h_c
  unit: m
  input: building.parts[part].height
  above: 0 m
  plausible: [0.1 m, 15 m]
  help: For a part that stands as a cantilever, such as a parapet. It is not the elevation.

part_lever_arm:
  title: Height of the part's centre of mass above its foot
  symbol: y_c
  unit: m
  input: building.parts[part].centre_of_mass_height
  above: 0 m
  otherwise: part_height / 2
  help: Give it where the part is heavier at the top, as a tank on legs is.
  refuse:
    - {when: given(part_lever_arm) and not given(part_height), say: give the height of the part too.}
    - {when: part_lever_arm > part_height, say: this is above the top of the part.}
  source: {document: mechanics, evidence: derived, basis: A part of uniform section has its centre of mass at half its height.}
  examples: [{given: {part_height: [1.2 m]}, expect: 0.6 m, from: Worked from the formula}]

part_moment_capacity:
  title: Design moment capacity at the foot of the part
  symbol: M_cap
  unit: kN*m
  input: building.parts[part].moment_capacity
  above: 0 kN*m
  otherwise: part_moment_capacity_per_metre * strip_length
  refuse:
    - {when: given(part_moment_capacity) and not given(part_height), say: &needs_height the moment at the foot needs the height of the part.}
    - when: given(part_moment_capacity) and given(part_weight_per_metre)
      say: this part is given by the metre, so give this as moment_capacity_per_metre.
  source: {document: mechanics, evidence: derived, basis: A part that is given by the metre is worked out as a strip.}
  examples: [{given: {part_height: [1 m], part_weight_per_metre: [4 kN/m], part_moment_capacity_per_metre: [2 kN*m/m]}, expect: 2 kN*m, from: Worked from the formula}]

part_moment_capacity_per_metre:
  title: Design moment capacity at the foot of the part, per metre
  symbol: m_cap
  unit: kN*m/m
  input: building.parts[part].moment_capacity_per_metre
  above: 0 kN*m/m
  refuse:
    - {when: given(part_moment_capacity_per_metre) and not given(part_height), say: *needs_height}
    - when: given(part_moment_capacity_per_metre) and not given(part_weight_per_metre)
      say: a capacity per metre goes with a weight_per_metre.

has_standing_parts:
  title: A part stands as a cantilever
  type: boolean
  formula: any(given(part_height), part)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

part_foot_moment:
  title: Moment at the foot of the part, or of one metre of it
  symbol: M_c
  unit: kN*m
  valid: [{when: given(part_height), else: "The part has no height, so it is not taken as a cantilever."}]
  formula: part_force * part_lever_arm
  source: {document: mechanics, evidence: derived, basis: The force acts at the centre of mass. The weight is not counted on to resist it.}
  examples:
    - {given: {part_force: 1.5 kN, part_height: [1.2 m]}, expect: 0.9 kN*m, from: Worked from the formula}
    - {given: {part_force: 1.5 kN, part_height: [1.2 m], part_lever_arm: [1 m]}, expect: 1.5 kN*m, from: Worked from the formula}

part_foot_strength:
  title: Strength at the foot of the parts
  applies_if: [given(part_height)]
  check: part_foot_moment <= part_moment_capacity
  source: {document: mechanics, evidence: derived, basis: The moment must not exceed the capacity that the case gives.}
  examples:
    - {given: {<<: &foot {part_height: [1 m], part_moment_capacity: [2 kN*m]}, part_foot_moment: 2 kN*m}, expect: pass, from: On the limit}
    - {given: {<<: *foot, part_foot_moment: 2.01 kN*m}, expect: fail, from: Past the limit}

part_foot_not_checked:
  title: The moment at the foot of a part was not checked
  qualification: partial
  concerns: [part_foot_strength]
  when: >-
    given(part_height) and not available(part_moment_capacity)
    and any(available(part_capacity) or available(part_moment_capacity), part)
  say: A part stands as a cantilever, but has no moment capacity. Give its moment_capacity, or moment_capacity_per_metre.
  source: {document: mechanics, evidence: derived, basis: A parapet fails in bending at its foot before it slides.}
  examples:
    - {given: {part_height: [1 m], part_capacity: [5 kN]}, expect: true, from: Only the force has a capacity}
    - {given: {part_height: [1 m], part_moment_capacity: [5 kN*m]}, expect: false, from: The moment has a capacity}
    - {given: {part_height: [1 m]}, expect: false, from: Nothing is checked}

part_checked_in_bending_only:
  title: The force on a part was not checked
  qualification: partial
  concerns: [part_foot_strength]
  when: available(part_moment_capacity) and not available(part_capacity)
  say: A part is checked for the moment at its foot, but not for the force there. Give its capacity, or capacity_per_metre.
  source: {document: mechanics, evidence: derived, basis: The foot carries both the force and the moment.}
  examples:
    - {given: {part_height: [1 m], part_moment_capacity: [5 kN*m]}, expect: true, from: Only the moment has a capacity}
    - {given: {part_height: [1 m], part_moment_capacity: [5 kN*m], part_capacity: [5 kN]}, expect: false, from: Both have one}
