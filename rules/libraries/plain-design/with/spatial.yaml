accidental_eccentricity:
  title: Accidental eccentricity
  symbol: e_a
  unit: m
  formula: assumed_eccentricity
  detail: bookkeeping
  source: &none {document: mechanics, evidence: derived, basis: The spectrum comes with no rule of its own.}

orthogonal_factor:
  title: Share of the other direction's action
  symbol: c_⊥
  formula: assumed_orthogonal_factor
  detail: bookkeeping
  source: *none

second_order_factor:
  title: Factor for second-order effects
  symbol: α
  branches:
    - {when: passes(p_delta), label: they may be ignored, formula: "1"}
    - {when: otherwise, outside: "Second-order effects matter, and the spectrum comes with no factor for them."}
  source: *none
  examples:
    - {given: {p_delta: pass}, expect: 1, from: They may be ignored}
    - {given: {p_delta: not-shown}, expect: not-applicable, from: No factor}
