static_force_scale:
  title: Factor on the static forces in the members, for the revised base shear
  replaces: spatial
  symbol: s_F
  formula: max(largest(revised_base_shear / base_shear, direction), 1)
  source:
    document: mechanics
    evidence: derived
    basis: >-
      Static forces that the building's own period would raise are too low for the members. Twist couples the two
      directions, so the greater rise is taken. The forces are never lowered.
  examples:
    - {given: {revised_base_shear: [120 kN, 90 kN], base_shear: 100 kN}, expect: 1.2, from: Worked separately}
    - {given: {revised_base_shear: [80 kN, 90 kN], base_shear: 100 kN}, expect: 1, from: Never lowered}
