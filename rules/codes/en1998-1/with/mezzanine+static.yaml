mass_correction:
  title: Correction factor for the effective mass
  replaces: en1998-1
  symbol: λ
  arguments: {T: s}
  branches:
    - {when: T <= 2 * corner_period_c and full_floor_count > 2, formula: "0.85"}
    - {when: otherwise, formula: "1.0"}
  source: {document: en1998-1, at: 4.3.3.2.2(1), evidence: derived, basis: "A mezzanine holds too little mass to count among the storeys."}
  examples:
    - {given: {T: 1.2 s, corner_period_c: 0.6 s, full_floor_count: 3}, expect: 0.85, from: On the limit}
    - {given: {T: 1.21 s, corner_period_c: 0.6 s, full_floor_count: 3}, expect: 1.0, from: Past the limit}
    - {given: {T: 0.3 s, corner_period_c: 0.6 s, full_floor_count: 2}, expect: 1.0, from: Two storeys}
