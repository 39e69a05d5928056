hazard_term:
  title: Hazard on rock with importance, before any minimum
  symbol: a_H
  unit: g
  formula: ground_acceleration
  source: &stated {document: mechanics, evidence: derived, basis: It restates what the calculation uses.}

site_category: {title: Site class, type: text, formula: ground_type, source: *stated}
force_reduction: {title: Reduction for ductility, symbol: R, formula: behaviour_factor, source: *stated}

analysis_needed:
  title: Analysis required
  type: text
  branches:
    - {when: passes(static_method_permitted), formula: "'static'"}
    - {when: otherwise, formula: "'dynamic'"}
  source: *stated

reference_return_period:
  title: Return period of the reference action
  symbol: T_NCR
  unit: yr
  formula: 475 yr
  source: {document: en1998-1, at: 2.1(1), evidence: secondary, basis: Two published commentaries on EN 1998-1.}

hazard_exponent:
  title: Exponent of the hazard curve
  symbol: k_H
  formula: "3"
  source: &curve {document: en1998-1, at: 2.1(4), evidence: unverified, basis: Not checked against any source.}
  notes: >-
    The exponent depends on the seismicity, and is often lower where earthquakes are rare. A return period other than
    475 years, and a hazard scaled to one, are therefore estimates.

demand_return_period:
  title: Return period that the importance factor stands for
  symbol: T_R,d
  unit: yr
  branches:
    - {when: importance_factor == 1, formula: reference_return_period, source: *stated}
    - {when: otherwise, formula: reference_return_period * importance_factor**hazard_exponent}
  warn:
    - when: importance_factor != 1
      say: The Eurocode names no return period for this importance factor. The one shown is an estimate.
  source: *curve
  examples:
    - {given: {importance_factor: 1.4}, expect: 1303.4 yr, from: "Worked from the formula, 475 × 2.744"}

hazard_at:
  title: Hazard on rock at a return period
  symbol: a_T
  arguments: {T_R: yr}
  unit: g
  where: {a_g: ground_acceleration, gamma: importance_factor, T_0: reference_return_period, k: hazard_exponent}
  valid: [{when: 95 yr <= T_R <= 2500 yr, else: The Eurocode's hazard is scaled between 95 and 2500 years only.}]
  branches:
    - {when: "T_R in (475 yr, 500 yr)", label: the reference action, formula: a_g / gamma, source: *stated}
    - {when: otherwise, formula: "(a_g / gamma) * (min(T_R, 2475 yr) / T_0)**(1 / k)"}
  warn:
    - when: not T_R in (475 yr, 500 yr)
      say: The Eurocode's hazard is rescaled by a power law, so the rescaled demands under it are estimates.
  source: *curve
  examples:
    - {given: &site {reference_acceleration: 0.1 g, importance_factor: 1.2, T_R: 500 yr}, expect: 0.1 g, from: The reference action}
    - {given: {<<: *site, T_R: 1303.4 yr}, expect: 0.14 g, from: Worked from the formula}

reduction_at:
  title: Reduction for ductility at a period
  replaces: comparison
  symbol: R_T
  arguments: {T: s}
  branches:
    - {when: T < corner_period_b, label: rising, formula: elastic_acceleration(T) / design_acceleration(T)}
    - {when: T >= corner_period_b, formula: behaviour_factor}
  source: &design {document: en1998-1, at: 3.2.2.5, evidence: derived, basis: A term of the design spectrum.}

spectrum_floor_at:
  title: Rise to the floor of the design spectrum
  replaces: comparison
  symbol: f_S
  arguments: {T: s}
  where: {beta: lower_bound_factor, a_g: ground_acceleration, q: behaviour_factor}
  branches:
    - {when: T <= corner_period_c, formula: "1"}
    - {when: T > corner_period_c, formula: "max(1, beta * a_g * q / elastic_acceleration(T))"}
  source: *design
  examples:
    - given: {ground_acceleration: 0.2 g, spectrum_type: "1", ground_type: C, behaviour_factor: 5, T: 2 s}
      expect: 1.15942
      within: 0.001 %
      from: Worked from the formula, 0.04 / 0.0345
