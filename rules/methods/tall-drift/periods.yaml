# A modal analysis may fill these.
modelled_first_period: {title: First period from a model of the building, unit: s, supplied: case}
modelled_second_period: {title: Second period from a model of the building, unit: s, supplied: case}
modelled_third_period: {title: Third period from a model of the building, unit: s, supplied: case}

first_modal_period:
  title: Period of the first mode
  symbol: T_m1
  unit: s
  input: building.directions[direction].modal_periods.first
  from_export: first-period
  position: 0
  above: 0 s
  plausible: [0.2 s, 10 s]
  otherwise: modelled_first_period
  refuse:
    - when: given(first_modal_period) and not (given(second_modal_period) and given(third_modal_period))
      say: &three give the periods of the first three modes, such as [2.4 s, 0.5 s, 0.2 s].

second_modal_period:
  title: Period of the second mode
  symbol: T_m2
  unit: s
  input: building.directions[direction].modal_periods.second
  from_export: second-period
  position: 1
  above: 0 s
  otherwise: modelled_second_period
  refuse:
    - {when: given(second_modal_period) and not given(first_modal_period), say: *three}
    - when: second_modal_period >= first_modal_period
      say: &falling the periods must fall from the first mode to the third.

third_modal_period:
  title: Period of the third mode
  symbol: T_m3
  unit: s
  input: building.directions[direction].modal_periods.third
  from_export: third-period
  position: 2
  above: 0 s
  otherwise: modelled_third_period
  refuse:
    - {when: given(third_modal_period) and not given(first_modal_period), say: *three}
    - {when: third_modal_period >= second_modal_period, say: *falling}

response_range:
  title: Response of the structure
  input: building.response
  choices: [elastic, inelastic]
  help: Write elastic only if the walls do not yield under the unreduced earthquake.
  example: inelastic

uses_modal_periods:
  title: The estimate uses the modal periods
  type: boolean
  branches:
    - {when: available(third_modal_period) and given(response_range) and response_range == 'elastic', formula: "true"}
    - {when: otherwise, formula: "false"}
  warn:
    - when: available(third_modal_period) and not given(response_range)
      say: >-
        The modal periods are not used for the drift estimate, because the response may be inelastic. If it is not,
        give "response: elastic".
  source: {document: lumantarna2009, at: "§3.2, §4", evidence: primary}
