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

revised_period_of_a_small_part:
  title: The deflected shape moves little of the mass
  qualification: doubt
  concerns: [revised_base_shear]
  when: effective_mass < 0.5 * total_mass and revised_base_shear < base_shear
  say: >-
    The deflections give an effective mass of under half the building's. The effective period may then be that of a
    light, flexible top storey, and it lowers the forces on the whole building.
  source:
    document: mechanics
    evidence: derived
    basis: A uniform cantilever has 60 % of its mass in its first mode, and any other regular building has more.
  examples:
    - given: {effective_mass: 49 t, total_mass: 100 t, revised_base_shear: 90 kN, base_shear: 100 kN}
      expect: true
      from: The condition
    - given: {effective_mass: 50 t, total_mass: 100 t, revised_base_shear: 90 kN, base_shear: 100 kN}
      expect: false
      from: The condition
