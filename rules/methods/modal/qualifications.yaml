modal_stick_differs_from_deflections:
  title: The stick model disagrees with the deflections
  qualification: invalid
  concerns: [mode_acceleration]
  when: modal_model_is_planar and has_two_models and not 0.8 <= stick_period / effective_period <= 1.25
  say: >-
    The period of the stick model, {stick_period}, differs by over a quarter from the {effective_period} that the case's
    deflections imply. The modal analysis uses the stick alone: if too stiff it understates drift, and if too flexible
    it understates the forces. Correct one of the two.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and only one is used."}
  examples:
    - {given: {has_two_models: true, stick_period: 0.79 s, effective_period: 1 s}, expect: true, from: The condition}
    - {given: {has_two_models: true, stick_period: 0.8 s, effective_period: 1 s}, expect: false, from: The condition}
    - {given: {has_two_models: true, stick_period: 1.25 s, effective_period: 1 s}, expect: false, from: The condition}
    - {given: {has_two_models: true, stick_period: 1.26 s, effective_period: 1 s}, expect: true, from: The condition}

main_modal_period:
  title: Period of the mode with the most mass
  symbol: T_main
  unit: s
  formula: at_largest(modal_period, modal_mass_ratio, mode)
  source: {document: mechanics, evidence: derived, basis: The first mode of a spatial model may twist or sway the other way.}

modal_model_differs_from_period:
  title: The modal model disagrees with the period given
  qualification: departure
  concerns: [mode_acceleration]
  when: given(given_period) and not 0.8 <= main_modal_period / given_period <= 1.25
  say: >-
    The period of the model, {main_modal_period}, differs by over a quarter from the one that the case states. Check
    its stiffnesses: a model that is too stiff understates drift, and one that is too flexible understates the forces.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and only one is used."}
  examples:
    - {given: {main_modal_period: 0.79 s, given_period: 1 s}, expect: true, from: The condition}
    - {given: {main_modal_period: 0.8 s, given_period: 1 s}, expect: false, from: The condition}
    - {given: {main_modal_period: 1.25 s, given_period: 1 s}, expect: false, from: The condition}
    - {given: {main_modal_period: 1.26 s, given_period: 1 s}, expect: true, from: The condition}

stick_lacks_soft_storey:
  title: The stick model does not show the soft storey
  qualification: doubt
  concerns: [mode_acceleration]
  where: {k: storey_stiffness}
  when: modal_model_is_planar and given(soft_storey) and soft_storey and not any(k < 0.7 * next(k, storey, k), storey)
  say: >-
    A soft storey is declared, but no storey of the stick model has under 70 % of the stiffness of the one above. Check
    its stiffnesses.
  source: {document: mechanics, evidence: derived, basis: A model without the soft storey spreads its drift over the others.}
  examples:
    - {given: {soft_storey: true, storey_stiffness: [70 MN/m, 100 MN/m]}, expect: true, from: The condition}
    - {given: {soft_storey: true, storey_stiffness: [69 MN/m, 100 MN/m]}, expect: false, from: The condition}
