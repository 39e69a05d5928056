history_drift_not_checked:
  title: The drifts of the time histories were not checked
  qualification: partial
  concerns: [history_drift_ratio]
  when: lacks_drift_capacity
  say: >-
    The storey drifts of the time histories were not checked against any limit. Give
    building.time_history.drift_capacity.
  source: {document: mechanics, evidence: derived, basis: A check has no input.}
  examples:
    - {given: {lacks_drift_capacity: true}, expect: true, from: The condition}
    - {given: {lacks_drift_capacity: false}, expect: false, from: The condition}

drift_capacity_not_checked:
  title: The drift capacity was not checked
  qualification: partial
  when: has_drift_capacity and not assessing('time-history')
  say: The case gives a drift capacity for time histories, but it was not checked. Add time-history to "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}

high_damping:
  title: The damping is above 5 %
  qualification: departure
  concerns: [history_damping]
  when: has_target and history_damping > 5 %
  say: >-
    The time histories use a damping ratio of {history_damping}, which lowers the response. The code's spectrum is for 5
    %.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {has_target: true, history_damping: 5.1 %}, expect: true, from: The condition}
    - {given: {has_target: true, history_damping: 5 %}, expect: false, from: The condition}

history_stick_stiffer_than_others:
  title: The stick model is stiffer than the case's other models
  qualification: invalid
  concerns: [history_drift_limit]
  when: >-
    (available(yielding_period) and stick_period < 0.8 * yielding_period) or (has_two_models and stick_period < 0.8 *
    effective_period) or (given(given_period) and stick_period < 0.8 * given_period)
  say: >-
    The period of the stick model, {stick_period}, is over a fifth shorter than that of the capacity curve, of the
    deflections or that the case states. All should describe the same building, and the stiffer understates drift.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - {given: {stick_period: 0.79 s, yielding_period: 1 s}, expect: true, from: The condition}
    - {given: {stick_period: 0.8 s, yielding_period: 1 s}, expect: false, from: The condition}
    - {given: {stick_period: 0.79 s, has_two_models: true, effective_period: 1 s}, expect: true, from: The condition}
    - {given: {stick_period: 0.8 s, has_two_models: true, effective_period: 1 s}, expect: false, from: The condition}
    - {given: {stick_period: 0.79 s, given_period: 1 s}, expect: true, from: The condition}
    - {given: {stick_period: 0.8 s, given_period: 1 s}, expect: false, from: The condition}

yielding_system_stiffer_than_others:
  title: The capacity curve is stiffer than the case's other models
  qualification: doubt
  concerns: [yielding_displacement_check]
  when: >-
    (available(effective_period) and yielding_period < 0.8 * effective_period) or (given(given_period) and
    yielding_period < 0.8 * given_period)
  say: >-
    The period of the capacity curve, {yielding_period}, is over a fifth shorter than that of the deflections, of the
    stick model or that the case states. All should describe the same building, and the stiffer understates
    displacement.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - {given: {yielding_period: 0.79 s, effective_period: 1 s}, expect: true, from: The condition}
    - {given: {yielding_period: 0.8 s, effective_period: 1 s}, expect: false, from: The condition}
    - {given: {yielding_period: 0.79 s, given_period: 1 s}, expect: true, from: The condition}
    - {given: {yielding_period: 0.8 s, given_period: 1 s}, expect: false, from: The condition}

yielding_system_very_stiff:
  title: The capacity curve is very stiff
  qualification: doubt
  concerns: [yielding_displacement_check]
  when: yielding_period < building_height / 150 m/s
  say: >-
    The capacity curve is far stiffer than buildings of its height, with a period under 1 s for each 150 m. Check its
    units, and that it allows for cracking.
  source: {document: mechanics, evidence: derived, basis: A slip of units makes a building look stiff.}
  examples:
    - {given: {yielding_period: 0.099 s, building_height: 15 m}, expect: true, from: The condition}
    - {given: {yielding_period: 0.1 s, building_height: 15 m}, expect: false, from: The condition}

records_not_matched_after_yield:
  title: The records are not matched at the period after yielding
  qualification: doubt
  concerns: [yielding_displacement_check]
  when: any(yielding_period * sqrt(record_ductility) > matching_to, record)
  say: Yielding lengthens the period past the range over which the records were matched. Check their spectra there.
  source: {document: mechanics, evidence: derived, basis: Records that are weak at the secant period understate the displacement.}
  examples:
    - {given: {yielding_period: 0.5 s, record_ductility: [4.1], matching_to: 1 s}, expect: true, from: The condition}
    - {given: {yielding_period: 0.5 s, record_ductility: [4], matching_to: 1 s}, expect: false, from: The condition}

history_stability_index:
  title: Gravity moment over that of the storey shear, in the linear time histories
  symbol: θ_h,i
  formula: sum_down(storey_weight, storey) * history_drift_ratio / history_storey_shear
  source: {document: mechanics, evidence: derived, basis: The weight above a storey acts through its drift.}
  examples:
    - {given: {storey_weight: [1000 kN], history_drift_ratio: [1 %], history_storey_shear: [200 kN]}, expect: 0.05, from: Worked from the formula}

history_lacks_second_order:
  title: The time histories leave out second-order effects
  qualification: invalid
  concerns: [history_drift_limit]
  when: history_stability_index > 0.1
  say: >-
    Gravity acting through the drift adds over 10 % to a storey's moment, and the linear time histories leave that out.
  source: {document: mechanics, evidence: derived, basis: The codes let second-order effects be ignored only up to this share.}
  examples:
    - {given: {history_stability_index: [0.101]}, expect: true, from: The condition}
    - {given: {history_stability_index: [0.1]}, expect: false, from: The condition}

history_has_no_margin_for_torsion:
  title: The drift has no margin for accidental torsion
  qualification: invalid
  concerns: [history_drift_limit]
  when: >-
    all(passes(history_drift_limit), storey) and any(usual_edge_factor * history_drift_ratio > history_drift_capacity,
    storey)
  say: >-
    The time histories are planar. With accidental torsion the edge moves about {usual_edge_factor} times as far, which
    is over the drift capacity.
  source: {document: mechanics, evidence: derived, basis: The codes ask for accidental torsion even in a regular building.}
  examples:
    - given: {history_drift_limit: pass, history_drift_ratio: [1 %], history_drift_capacity: 1.29 %}
      expect: true
      from: The condition
    - given: {history_drift_limit: pass, history_drift_ratio: [1 %], history_drift_capacity: 1.3 %}
      expect: false
      from: The condition

history_edge_drift_not_checked:
  title: The drift at the edges was not checked
  qualification: partial
  concerns: [history_drift_limit]
  where: {gamma: history_drift_ratio}
  when: usual_edge_factor * gamma <= history_drift_capacity < greatest_edge_factor * gamma
  say: >-
    The time histories are planar. With accidental torsion the edge may move up to {greatest_edge_factor} times as far,
    which would be over the drift capacity. The eccentricity and the torsional radius would give a closer figure.
  source: {document: mechanics, evidence: derived, basis: The codes ask for accidental torsion even in a regular building.}
  examples:
    - {given: {history_drift_ratio: [1 %], history_drift_capacity: 1.59 %}, expect: true, from: The condition}
    - {given: {history_drift_ratio: [1 %], history_drift_capacity: 1.6 %}, expect: false, from: The condition}

high_drift_capacity:
  title: The drift capacity is very high
  qualification: doubt
  concerns: [history_drift_limit]
  when: history_drift_capacity > 2.5 %
  say: >-
    The drift capacity of {history_drift_capacity} is above any code's limit. Confirm that the columns, the connections
    and the cladding can take it.
  source: {document: mechanics, evidence: derived, basis: The codes' limits on drift at the design earthquake are 2.5 % or less.}
  examples:
    - {given: {history_drift_capacity: 2.51 %}, expect: true, from: The condition}
    - {given: {history_drift_capacity: 2.5 %}, expect: false, from: The condition}
