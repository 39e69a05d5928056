assessments:
  time-history:
    when: has_drift_capacity
    required: [history_drift_limit]

history_drift_capacity:
  title: Storey drift ratio that the building can take
  symbol: γ_u
  unit: "%"
  input: building.time_history.drift_capacity
  above: 0 %
  max: 10 %
  help: The code's limit or the building's own capacity, such as 1.5 %.
  example: 1.5 %

has_drift_capacity:
  title: The case gives a drift capacity
  type: boolean
  formula: given(history_drift_capacity)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

elastic_drift_serves:
  title: Elastic drifts may stand for inelastic ones
  criterion: true
  check: passes(elevation_regularity)
  otherwise: not-applicable
  says:
    not-applicable: >-
      Yielding gathers in one storey of a building that is irregular in elevation. That needs a nonlinear model of every
      storey, which is outside this calculation.
  source: {document: lam2007, at: §4.2, evidence: derived, basis: The paper asks for nonlinear analysis where vertical irregularity shapes the yielding.}
  examples:
    - {given: {regular_in_elevation: true, soft_storey: true}, expect: not-applicable, from: §4.2}

history_drift_limit:
  title: Storey drift in the linear time histories
  applies_if: [passes(records_suitable), passes(planar_model_permitted), passes(elastic_drift_serves)]
  check: history_drift_ratio <= history_drift_capacity
  source: {document: lumantarna2009, at: "§3.1, §5", evidence: derived, basis: The paper finds drift by elastic time history. The capacity is the case's own.}
  assumptions: The elastic drifts are taken to equal the inelastic ones.
  examples:
    - given:
        records_suitable: pass
        regular_in_plan: true
        regular_in_elevation: true
        history_drift_ratio: [1.5 %, 1.6 %]
        history_drift_capacity: 1.5 %
      expect: [pass, fail]
      from: §5
    - given: {record_count: 3, regular_in_plan: true, history_drift_ratio: 1 %, history_drift_capacity: 1.5 %}
      expect: not-applicable
      from: Unfit records show nothing
