part_capacity_not_checked:
  title: The parts were not checked
  qualification: partial
  when: available(part_capacity) and not assessing('parts')
  say: The case gives the capacity of a part, but it was not checked. Add parts to "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}

part_has_no_capacity:
  title: The strength of a part was not checked
  qualification: partial
  concerns: [part_force]
  when: available(part_force) and not available(part_capacity)
  say: The force on a part was worked out, but the case gives no capacity to check it against.
  source: {document: mechanics, evidence: derived, basis: A check has no input.}
  examples:
    - {given: {part_force: [5 kN]}, expect: true, from: The condition}
    - {given: {part_force: [5 kN], part_capacity: [5 kN]}, expect: false, from: The condition}

part_too_heavy:
  title: A part is too heavy for the method
  qualification: invalid
  concerns: [part_force]
  when: part_weight > 0.1 * total_mass * gravity
  say: >-
    A part weighs over a tenth of the building. It may change the building's response, which this method ignores.
    Analyse it with the structure.
  source: {document: mechanics, evidence: derived, basis: The rules for parts take the floor's motion as unaffected by the part.}
  examples:
    - {given: {part_weight: [99 kN], total_mass: 100 t}, expect: true, from: The condition}
    - {given: {part_weight: [98 kN], total_mass: 100 t}, expect: false, from: The condition}

part_capacity_very_high:
  title: A part's capacity is very high for its weight
  qualification: doubt
  concerns: [part_strength]
  when: part_capacity > 100 * part_weight
  say: A part's capacity is over a hundred times its weight. Check the units of both.
  source: {document: mechanics, evidence: derived, basis: A slip of units multiplies by a thousand.}
  examples:
    - {given: {part_weight: [1 kN], part_capacity: [101 kN]}, expect: true, from: The condition}
    - {given: {part_weight: [1 kN], part_capacity: [100 kN]}, expect: false, from: The condition}
