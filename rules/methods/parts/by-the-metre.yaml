# A part that is given by the metre is worked out as a strip one metre long.

assessments:
  parts:
    when: has_parts_by_the_metre
    optional: [part_force_per_metre]

part_weight_per_metre:
  title: Weight of the part per metre
  symbol: w_c
  unit: kN/m
  input: building.parts[part].weight_per_metre
  above: 0 kN/m
  plausible: [0.02 kN/m, 100 kN/m]
  help: For a parapet, a wall or a pipe, in place of the weight.
  refuse:
    - when: given(part_weight_per_metre) and given(part_weight)
      say: a part takes a weight or a weight_per_metre, not both.
    - when: given(part_weight_per_metre) and given(part_capacity)
      say: this part is given by the metre, so give its capacity as capacity_per_metre.

part_capacity_per_metre:
  title: Horizontal design capacity of the part and its fixings, per metre
  symbol: f_cap
  unit: kN/m
  input: building.parts[part].capacity_per_metre
  above: 0 kN/m
  refuse:
    - when: given(part_capacity_per_metre) and not given(part_weight_per_metre)
      say: a capacity per metre goes with a weight_per_metre.

strip_length:
  title: Length of the strip that is worked out for a part given by the metre
  symbol: L_strip
  unit: m
  formula: 1 m
  source: &strip {document: mechanics, evidence: derived, basis: "The force is in proportion to the weight, so any length gives the same utilisation."}

has_parts_by_the_metre:
  title: A part is given by the metre
  type: boolean
  formula: any(given(part_weight_per_metre), part)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

part_force_per_metre:
  title: Horizontal force on the part, per metre
  symbol: f_c
  unit: kN/m
  valid: [{when: given(part_weight_per_metre), else: The part is not given by the metre.}]
  formula: part_force / strip_length
  source: *strip
  examples:
    - {given: {part_weight_per_metre: [4 kN/m], part_force: 1.2 kN}, expect: 1.2 kN/m, from: Worked from the formula}
    - {given: {part_weight: [4 kN], part_force: 1.2 kN}, expect: not-applicable, from: A whole part}
