hazard_exponent:
  title: Exponent of the hazard curve
  symbol: k_H
  formula: ln(2475 yr / reference_return_period) / ln(1.5)
  source: &levels
    document: lam2016
    at: §5
    evidence: derived
    basis: The notional 475-year hazard is two thirds of that for 2475 years. A power law joins the two.
  notes: The draft's 475 years is notional. It is the 2475-year hazard divided by 1.5, and does not come from a hazard analysis.

demand_return_period:
  title: Return period that the importance factor stands for
  symbol: T_R,d
  unit: yr
  branches:
    - {when: importance_factor == 1.5, formula: 2475 yr, source: {document: looi2015, at: Table 2, evidence: primary}}
    - {when: otherwise, formula: reference_return_period * importance_factor**hazard_exponent}
  warn:
    - when: importance_factor != 1.5
      say: The draft annex states its hazard for 2475 years only. Any other return period is notional.
  source: *levels
  examples:
    - {given: {importance_class: IV}, expect: 2475 yr, from: "Looi et al. 2015, Table 2"}
    - {given: {importance_class: II}, expect: 475 yr, from: "Lam et al. 2016, §5"}
