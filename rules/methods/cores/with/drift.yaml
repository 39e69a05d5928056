storey_second_order_factor:
  title: Greatest factor of any storey for second-order effects
  symbol: f_PΔ,max
  formula: largest(second_order_factor, storey)
  detail: bookkeeping
  source: {document: mechanics, evidence: derived, basis: The moment at the base gathers that of every storey.}
  examples:
    - {given: {storey: [L1, L2], second_order_factor: 1.06}, expect: 1.06, from: Worked from the formula}
