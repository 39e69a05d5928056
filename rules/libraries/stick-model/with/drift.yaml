other_model_drift_ratio:
  title: Drift of the model that is not used, over that of the one that is
  symbol: r_o,i
  valid: [{when: has_two_models, else: The case gives one model only.}]
  branches:
    - {when: assessing('modal'), label: the stick is used, formula: given_over_stick_drift}
    - {when: otherwise, label: the deflections are used, formula: 1 / given_over_stick_drift}
  source: {document: mechanics, evidence: derived, basis: A modal analysis uses the stick. A static one uses the deflections.}
  examples:
    - {given: {has_two_models: true, given_over_stick_drift: [0.8]}, expect: 1.25, from: Worked from the formula}

deflections_stiffer_than_stick:
  title: The deflections disagree with the stick model
  qualification: invalid
  concerns: [drift_base_shear]
  when: stick_period > 1.25 * effective_period
  say: >-
    The period of the stick model, {stick_period}, is over a quarter longer than the {effective_period} that the
    deflections imply. The drifts use the deflections, which are the stiffer. Correct one of the two.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - {given: {stick_period: 1.26 s, effective_period: 1 s}, expect: true, from: The condition}
    - {given: {stick_period: 1.25 s, effective_period: 1 s}, expect: false, from: The condition}

drift_of_generic_model:
  title: The drifts are those of a generic model
  qualification: doubt
  concerns: [storey_drift]
  when: not drift_includes_torsion and stick_kind == 'ten-level' and (assessing('modal') or not has_two_models)
  say: >-
    The drifts come from the generic ten-level model, and not from this building's own walls and frames. Confirm that
    its period is that of the cracked building.
  source: {document: mechanics, evidence: derived, basis: The drifts rest wholly on the stated period.}
  examples:
    - {given: {stick_kind: ten-level, has_two_models: false}, expect: true, from: The condition}
    - {given: {stick_kind: wall, has_two_models: false}, expect: false, from: The condition}
