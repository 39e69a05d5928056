least_hazard_factor:
  title: Least hazard design factor
  symbol: Z_min
  formula: "0.08"
  source: {document: as1170.4, at: Amendment 2, evidence: secondary, basis: An Eng-Tips thread and the seismic-LLM-assessment project.}

hazard_design_factor:
  title: Hazard design factor
  symbol: Z_d
  formula: max(hazard_factor, least_hazard_factor)
  source:
    document: as1170.4
    at: Amendment 2
    evidence: derived
    basis: >-
      The amendment took places below 0.08 out of Table 3.2 and the maps. Raising Z before Table 3.3 is applied is the
      reported practice, and the safer order.
  examples:
    - {given: {location: Hobart}, expect: 0.08, from: Amendment 2}
    - {given: {location: Newcastle}, expect: 0.11, from: Table 3.2}

minimum_hazard:
  title: Minimum hazard
  symbol: (k_p Z)_min
  branches:
    - when: return_period < 500 yr
      label: no row for so short a return period
      formula: "0.08"
      source: {evidence: unverified, basis: "Two programs apply no minimum here, and one does. It is applied, which is safer."}
    - {when: return_period >= 500 yr, formula: tabulated_minimum_hazard(return_period)}
  source: &minimum
    document: as1170.4
    at: Cl 3.3, Table 3.3
    evidence: secondary
    basis: The Constratum engineering-standards and skane88 utilityscripts libraries.
  examples:
    - {given: {return_period: 250 yr}, expect: 0.08, from: The skane88 utilityscripts library}

tabulated_minimum_hazard:
  title: Minimum hazard for the return period
  symbol: (k_p Z)_tab
  arguments: {T_R: yr}
  table:
    by: T_R
    between: next
    rows:
      - [500 yr, 0.08]
      - [1000 yr, 0.10]
      - [1500 yr, 0.12]
      - [2000 yr, 0.14]
      - [2500 yr, 0.15]
  source: *minimum

site_hazard:
  title: Hazard at the return period
  symbol: (k_p Z)_site
  formula: max(probability_factor * hazard_design_factor, minimum_hazard)
  source: *minimum
  examples:
    - {given: {hazard_factor: 0.08, return_period: 2500 yr}, expect: 0.15, from: Table 3.3}
    - {given: {hazard_factor: 0.05, return_period: 1000 yr}, expect: 0.104, from: "Worked from the formula, 1.3 × 0.08"}
    - {given: {hazard_factor: 0.11, return_period: 2500 yr}, expect: 0.198, from: "Worked from the formula, 1.8 × 0.11"}
