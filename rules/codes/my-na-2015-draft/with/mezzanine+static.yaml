mass_correction:
  title: Correction factor for the effective mass
  replaces: my-na-2015-draft
  symbol: λ
  arguments: {T: s}
  branches:
    - {when: full_floor_count > 2, formula: "0.8"}
    - {when: otherwise, formula: "1.0"}
  source: {document: looi2015, at: Eq. 5b, evidence: derived, basis: "A mezzanine holds too little mass to count among the storeys."}
  examples:
    - {given: {T: 0.57 s, full_floor_count: 3}, expect: 0.8, from: Eq. 5b}
    - {given: {T: 0.2 s, full_floor_count: 2}, expect: 1.0, from: Two storeys}
