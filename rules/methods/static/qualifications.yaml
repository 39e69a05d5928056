# The period of the static method, against those of the case's own models. The library stick-model fills the first.

period_of_stick: {title: Fundamental period of the stick model, unit: s, supplied: case}

shortest_model_period:
  title: Shortest fundamental period of the case's models
  symbol: T_m,min
  unit: s
  branches:
    - {when: available(period_of_stick) and available(effective_period), formula: "min(effective_period, period_of_stick)"}
    - {when: available(period_of_stick) and not available(effective_period), formula: period_of_stick}
    - {when: otherwise, formula: effective_period}
  source: {document: mechanics, evidence: derived, basis: "A case may hold deflections, a stick model or both."}
  examples:
    - {given: {effective_period: 0.5 s, period_of_stick: 0.6 s}, expect: 0.5 s, from: Worked by hand}

longest_model_period:
  title: Longest fundamental period of the case's models
  symbol: T_m,max
  unit: s
  branches:
    - {when: available(period_of_stick) and available(effective_period), formula: "max(effective_period, period_of_stick)"}
    - {when: available(period_of_stick) and not available(effective_period), formula: period_of_stick}
    - {when: otherwise, formula: effective_period}
  source: {document: mechanics, evidence: derived, basis: "A case may hold deflections, a stick model or both."}
  examples:
    - {given: {effective_period: 0.5 s, period_of_stick: 0.6 s}, expect: 0.6 s, from: Worked by hand}

model_shear_ratio:
  title: Base shear at the period of the model, over the one used
  symbol: r_V
  formula: base_shear_at(min(shortest_model_period, longest_spectrum_period)) / base_shear
  source: {document: mechanics, evidence: derived, basis: A stiffer building attracts a greater force.}

period_understates_forces:
  title: The period is longer than that of the model, and the forces are lower for it
  type: boolean
  formula: >-
    period > 1.2 * shortest_model_period and model_shear_ratio > 1.05 and not assessing('quasi-static') and (not
    assessing('modal') or (assessing('cores') and not assessing('spatial')
    and passes(static_method_permitted)))
  source:
    document: mechanics
    evidence: derived
    basis: >-
      The quasi-static and modal methods find the actions at the model's own period. Without them, the static actions
      stand.
  examples:
    - {given: {period: 0.61 s, shortest_model_period: 0.5 s, model_shear_ratio: 1.06}, expect: true, from: The condition}
    - {given: {period: 0.6 s, shortest_model_period: 0.5 s, model_shear_ratio: 1.06}, expect: false, from: The condition}
    - {given: {period: 0.61 s, shortest_model_period: 0.5 s, model_shear_ratio: 1.05}, expect: false, from: The condition}

given_period_longer_than_model:
  title: The period given is longer than the model's
  qualification: departure
  concerns: [base_shear]
  when: given(given_period) and period_understates_forces
  say: >-
    The period given, {period}, is over 20 % longer than the {shortest_model_period} of the case's own deflections or
    stiffnesses, and the forces are lower for it. Check the period, or assess quasi-static.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - {given: {given_period: 1 s, period_understates_forces: true}, expect: true, from: The condition}
    - {given: {given_period: 1 s, period_understates_forces: false}, expect: false, from: The condition}

formula_period_longer_than_model:
  title: The formula's period is longer than the model's
  qualification: doubt
  concerns: [base_shear]
  when: not given(given_period) and period_understates_forces
  say: >-
    The period by formula, {period}, is over 20 % longer than the {shortest_model_period} of the case's own deflections
    or stiffnesses, and the forces are lower for it. Check the system of this direction, give its period, or assess
    quasi-static.
  source:
    document: mechanics
    evidence: derived
    basis: The code allows its formula, but a model that is this much stiffer suggests another system.
  examples:
    - {given: {period_understates_forces: true}, expect: true, from: The condition}
    - {given: {given_period: 1 s, period_understates_forces: true}, expect: false, from: The condition}

given_period_too_long:
  title: The period given is very long
  qualification: doubt
  concerns: [given_period]
  when: given_period > 0.5 s + building_height / 10 m/s
  say: >-
    The period given is far longer than is usual for a building of this height, at over 0.5 s and 0.1 s for each metre.
    Check it, since a long period lowers the forces.
  source: {document: mechanics, evidence: derived, basis: The limit is well above the period that any code's formula gives.}
  examples:
    - {given: {given_period: 1.51 s, building_height: 10 m}, expect: true, from: The condition}
    - {given: {given_period: 1.5 s, building_height: 10 m}, expect: false, from: The condition}
