scales_to_static_floor:
  title: The modal forces are scaled up to the least static base shear
  type: boolean
  input: code.scale_modal_forces
  default: true
  help: State false to design the members for the modal forces as they are.
  source: &choice
    document: as1170.4
    at: Cl 6.2.3, Section 7
    evidence: derived
    basis: >-
      Scaling is a choice for the project, and is not known to be a rule of Section 7. Many engineers make it, and it is
      the safer one.
  examples: [{given: {}, expect: true, from: The safer choice}]

modal_floor_ratio:
  title: Modal base shear over the least allowed in static analysis
  symbol: r_V
  replaces: as1170.4-2007
  formula: modal_base_shear / base_shear_floor
  warn:
    - when: modal_floor_ratio < 1 and not scales_to_static_floor
      say: The modal base shear is below the least that is allowed in a static analysis. The case chooses not to scale it up.
  source: *choice

modal_force_scale:
  title: Factor on the modal forces in the members
  replaces: spatial
  symbol: s_V
  branches:
    - {when: scales_to_static_floor, label: a choice for the project, formula: "max(1, 1 / modal_floor_ratio)"}
    - {when: otherwise, label: the case chooses not to scale, formula: "1"}
  source: *choice
  notes: The members' forces are scaled. Deflections and drifts are not.
  examples:
    - {given: {modal_floor_ratio: [0.8, 1.1]}, expect: [1.25, 1], from: Worked separately}
    - {given: {modal_floor_ratio: 0.8, scales_to_static_floor: false}, expect: 1, from: Not scaled}
