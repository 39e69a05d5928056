revised_shear_very_low:
  title: The revised base shear is very low
  qualification: doubt
  concerns: [revised_base_shear]
  when: revised_base_shear < 0.5 * base_shear
  say: >-
    The revised base shear is under half that of the static method. Check the applied base shear, the unit of the
    deflections, and that the model leaves out no stiffness.
  source: {document: mechanics, evidence: derived, basis: A model that is too flexible lowers the forces.}
  examples:
    - {given: {revised_base_shear: 499 kN, base_shear: 1000 kN}, expect: true, from: The condition}
    - {given: {revised_base_shear: 500 kN, base_shear: 1000 kN}, expect: false, from: The condition}
