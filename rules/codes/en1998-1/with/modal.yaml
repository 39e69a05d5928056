assessments:
  quasi-static:
    when: modal_stands_in
    drop: [effective_period_criterion]
    not_checked:
      - The lateral force method's limit on the effective period. Design for the modal actions, and take the revised ones as a comparison.

modal_stands_in:
  title: The modal analysis covers a period that is too long
  type: boolean
  formula: all(passes(modal_analysis_suffices), direction) and any(effective_period > longest_static_period, direction)
  source: {document: en1998-1, at: 4.3.3.2.1, evidence: derived, basis: A building past the limit needs a modal analysis.}

enough_modes:
  title: Enough modes
  replaces: modal
  criterion: true
  check: included_mass_ratio >= 0.9 and largest_omitted_mass_ratio <= 0.05
  says: {fail: "The modes hold too little of the mass, or leave out one with over 5 % of it. Ask for more, or leave building.modal.modes out."}
  source: {document: en1998-1, at: 4.3.3.3.1(3), evidence: single, basis: "Published course notes. SCIA and Dlubal confirm the 90 %."}
  notes: Either test alone may be enough, but no source confirms that, so both are required.
  examples:
    - {given: {included_mass_ratio: 90 %, largest_omitted_mass_ratio: 5 %}, expect: pass, from: 4.3.3.3.1(3)}
    - {given: {included_mass_ratio: 92 %, largest_omitted_mass_ratio: 6 %}, expect: fail, from: Our interpretation}
    - {given: {included_mass_ratio: 89 %, largest_omitted_mass_ratio: 4 %}, expect: fail, from: Our interpretation}

planar_eccentricity:
  title: Accidental eccentricity for a planar model
  replaces: modal
  symbol: e_p
  unit: m
  formula: 2 * accidental_eccentricity
  source: {document: en1998-1, at: 4.3.3.2.4(2), evidence: unverified}
  examples:
    - {given: {accidental_eccentricity: 1 m}, expect: 2 m, from: 4.3.3.2.4(2)}

combination_permitted:
  title: The rule of combination suits the periods
  replaces: modal
  criterion: true
  check: not (modal_combination == 'SRSS' and closest_period_ratio > 0.9)
  says: {fail: "Two modes are too close in period for SRSS. Use CQC."}
  source: {document: en1998-1, at: 4.3.3.3.2, evidence: unverified}
  examples:
    - {given: {modal_combination: SRSS, closest_period_ratio: 0.91}, expect: fail, from: 4.3.3.3.2}
