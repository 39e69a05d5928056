axes:
  part: {title: Part, from: building.parts, labelled_by: part_name}

assessments:
  parts:
    required: [part_force]
    optional: [part_strength, greatest_part_force]

# A code supplies this in its with/parts.yaml.
part_force: {title: Horizontal force on the part, unit: kN, over: part, supplied: code}

part_name:
  title: Name of the part
  type: text
  input: building.parts[part].name

part_weight:
  title: Weight of the part
  symbol: W_c
  unit: kN
  input: building.parts[part].weight
  above: 0 kN
  plausible: [0.02 kN, 5000 kN]
  example: 12 kN
  otherwise: part_weight_per_metre * strip_length
  source: &strip {document: mechanics, evidence: derived, basis: A part that is given by the metre is worked out as a strip.}
  examples: [{given: {part_weight_per_metre: [3.6 kN/m]}, expect: 3.6 kN, from: Worked from the formula}]

part_elevation:
  title: Height of the part above the base
  symbol: z_c
  unit: m
  input: building.parts[part].elevation
  min: 0 m
  help: The level at which it is attached to the structure.
  example: 17.5 m
  refuse:
    - when: part_elevation > building_height
      say: this is above the roof. Give the level at which the part is attached to the structure.

part_is_critical:
  title: Critical part
  type: boolean
  input: building.parts[part].critical
  help: True if it is needed for life safety, or holds hazardous material.
  example: false

part_is_brittle:
  title: Brittle part
  type: boolean
  input: building.parts[part].brittle
  help: True if it is rigid, with brittle material or fixings.
  example: true

part_is_spring_mounted:
  title: Spring mounted
  type: boolean
  input: building.parts[part].spring_mounted
  help: State true or false.
  example: false

part_period:
  title: Period of the part
  symbol: T_a
  unit: s
  input: building.parts[part].period
  min: 0 s
  plausible: [0 s, 5 s]

greatest_part_force:
  title: Greatest horizontal force on a part
  symbol: F_c,max
  unit: kN
  formula: largest(part_force, part)
  source: {document: mechanics, evidence: derived, basis: The greatest over the parts.}

part_capacity:
  title: Horizontal design capacity of the part and its fixings
  symbol: F_cap
  unit: kN
  input: building.parts[part].capacity
  above: 0 kN
  example: 5 kN
  otherwise: part_capacity_per_metre * strip_length
  source: *strip
  examples: [{given: {part_weight_per_metre: [4 kN/m], part_capacity_per_metre: [2 kN/m]}, expect: 2 kN, from: Worked from the formula}]

part_strength:
  title: Strength of the parts
  check: part_force <= part_capacity
  source: {document: mechanics, evidence: derived, basis: The force must not exceed the capacity that the case gives.}
  examples:
    - {given: {part_force: 5.1 kN, part_capacity: [5 kN]}, expect: fail, from: Worked from the formula}
