overstrength_ratio:
  title: Overstrength ratio αu/α1
  replaces: en1998-1
  symbol: α_u1
  branches:
    - {when: passes(plan_regularity), label: regular in plan, formula: full_storey_overstrength_ratio}
    - {when: otherwise, label: not regular in plan, formula: (1 + full_storey_overstrength_ratio) / 2, source: {evidence: unverified}}
  source: {document: en1998-1, at: 5.2.2.2(6), evidence: unverified}
  examples:
    - {given: {full_storey_overstrength_ratio: 1.1, plan_regularity: not-applicable}, expect: 1.05, from: Worked separately}

full_storey_overstrength_ratio:
  title: Overstrength ratio for a regular plan, without the mezzanines
  symbol: α_full
  branches:
    - when: ductile_system in ('multi-bay-frame', 'one-bay-frame', 'frame-equivalent-dual') and full_floor_count == 1
      label: one storey
      formula: "1.1"
    - {when: otherwise, formula: regular_overstrength_ratio}
  source: {document: en1998-1, at: 5.2.2.2(5), evidence: derived, basis: A mezzanine does not make a frame of one storey into one of several.}
  examples:
    - {given: {ductile_system: multi-bay-frame, is_mezzanine: [true, false]}, expect: 1.1, from: One storey}
    - {given: {ductile_system: multi-bay-frame, is_mezzanine: [true, false, false]}, expect: 1.3, from: Two storeys}
