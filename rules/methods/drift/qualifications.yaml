# The library stick-model fills these where the case gives both deflections and stiffnesses.
other_model_drift_ratio: {title: "Drift of the model that is not used, over that of the one that is", supplied: case}

drifts_are_planar:
  title: The drifts are those of a planar model or of the centre of mass
  type: boolean
  formula: >-
    not drift_includes_torsion and (assessing('modal') or not any(given(deflection), storey) or (given(deflections_at)
    and deflections_at == 'centre-of-mass'))
  source:
    document: mechanics
    evidence: derived
    basis: >-
      A stick model has no twist. Deflections that are typed in are taken as those of the worst place, unless the case
      says otherwise.
  examples:
    - {given: {deflection: [5 mm], deflections_at: centre-of-mass}, expect: true, from: The condition}
    - {given: {deflection: [5 mm], deflections_at: edge}, expect: false, from: The condition}
    - {given: {deflection: [5 mm]}, expect: false, from: The condition}

planar_drift_in_twisting_building:
  title: The drifts leave out the twist of the building
  qualification: invalid
  concerns: [storey_drift]
  when: drifts_are_planar and available(storey_drift_ratio) and not is_known_not_to_twist
  say: >-
    The drifts are those of a planar model or of the centre of mass, and the building is not shown to be regular in
    plan. Its edges may drift far more. Give the deflections of the edge, or assess spatial. If the building is regular,
    state regular_in_plan.
  source: {document: en1998-1, at: Table 4.1, evidence: derived, basis: A planar model is for a building that is regular in plan.}
  examples:
    - given: {drifts_are_planar: true, storey_drift_ratio: [1 %], plan_regularity: not-applicable}
      expect: true
      from: The condition
    - {given: {drifts_are_planar: true, storey_drift_ratio: [1 %]}, expect: true, from: The condition}
    - {given: {drifts_are_planar: true, storey_drift_ratio: [1 %], plan_regularity: pass}, expect: false, from: The condition}

deflections_may_lack_twist:
  title: The deflections may leave out the twist of the building
  qualification: doubt
  concerns: [storey_drift]
  when: is_known_to_twist and not drifts_are_planar and not drift_includes_torsion
  say: >-
    The building is not regular in plan, and the case does not say where its deflections were read. They must be those
    of the edge that moves most. If they are, give "deflections_at: edge".
  source:
    document: mechanics
    evidence: derived
    basis: Analysis programs often list the centre of mass, which moves less than the edge.
  examples:
    - {given: {plan_regularity: not-applicable, deflection: [5 mm]}, expect: true, from: The condition}
    - {given: {plan_regularity: not-applicable, deflection: [5 mm], deflections_at: edge}, expect: false, from: The condition}

movement_is_within_limits:
  title: The drift and every gap that the case gives are within their limits
  type: boolean
  formula: passes(drift_limit) and gaps_are_wide_enough
  source: &again {document: mechanics, evidence: derived, basis: The same checks are made again on greater movements.}

# A code whose gaps depend on the deflections replaces this.
gaps_are_wide_enough:
  title: The gaps that depend on the deflections are wide enough
  type: boolean
  formula: "true"
  source: {document: mechanics, evidence: derived, basis: No gap depends on the deflections unless the code says so.}

holds_at_usual_edge:
  title: The movement is within its limits with the usual twist
  type: boolean
  where: {f: usual_edge_factor}
  given: {storey_drift_ratio: f * storey_drift_ratio, design_deflection: f * design_deflection}
  formula: movement_is_within_limits
  source: *again

holds_at_greatest_edge:
  title: The movement is within its limits with the greatest likely twist
  type: boolean
  where: {f: greatest_edge_factor}
  given: {storey_drift_ratio: f * storey_drift_ratio, design_deflection: f * design_deflection}
  formula: movement_is_within_limits
  source: *again

holds_at_model_period:
  title: The movement is within its limits under the base shear at the model's period
  type: boolean
  where: {f: model_shear_ratio}
  given:
    storey_drift_ratio: max(f, 1) * storey_drift_ratio
    design_deflection: max(f, 1) * design_deflection
  formula: movement_is_within_limits
  source: *again

holds_in_other_model:
  title: The movement is within its limits in the model that is not used
  type: boolean
  where: {f: other_model_drift_ratio}
  given:
    storey_drift_ratio: max(f, 1) * storey_drift_ratio
    design_deflection: max(smallest(f, storey), 1) * design_deflection
  formula: movement_is_within_limits
  source: *again

planar_movement_passes:
  title: A planar model of a regular building is within the limits
  type: boolean
  formula: drifts_are_planar and is_known_not_to_twist and all(movement_is_within_limits, storey)
  source: {document: mechanics, evidence: derived, basis: Only then can the accidental torsion decide the result.}

no_margin_for_accidental_torsion:
  title: The drift has no margin for accidental torsion
  qualification: invalid
  concerns: [storey_drift]
  when: planar_movement_passes and not all(holds_at_usual_edge, storey)
  say: >-
    The drifts are those of a planar model or of the centre of mass. With accidental torsion the edge moves about
    {usual_edge_factor} times as far, which is over the limit. Give the deflections of the edge, or assess spatial.
  source: {document: mechanics, evidence: derived, basis: The codes ask for accidental torsion even in a regular building.}
  examples:
    - {given: {planar_movement_passes: true, holds_at_usual_edge: [false]}, expect: true, from: The condition}
    - {given: {planar_movement_passes: true, holds_at_usual_edge: [true]}, expect: false, from: The condition}

edge_drift_not_checked:
  title: The drift at the edges was not checked
  qualification: partial
  concerns: [storey_drift]
  when: planar_movement_passes and all(holds_at_usual_edge, storey) and not all(holds_at_greatest_edge, storey)
  say: >-
    The drifts are those of a planar model or of the centre of mass. With accidental torsion the edge may move up to
    {greatest_edge_factor} times as far, which would be over the limit. Give the deflections of the edge, give the
    eccentricity and the torsional radius, or assess spatial.
  source: {document: mechanics, evidence: derived, basis: The codes ask for accidental torsion even in a regular building.}
  examples:
    - given: {planar_movement_passes: true, holds_at_usual_edge: [true], holds_at_greatest_edge: [false]}
      expect: true
      from: The condition
    - given: {planar_movement_passes: true, holds_at_usual_edge: [true], holds_at_greatest_edge: [true]}
      expect: false
      from: The condition

drift_fails_at_model_period:
  title: The drift is over the limit at the model's own period
  qualification: invalid
  concerns: [drift_base_shear]
  when: >-
    period_understates_forces and not given(given_period) and all(movement_is_within_limits, storey) and not
    all(holds_at_model_period, storey)
  say: >-
    The drifts pass only under the base shear of the formula's period. The model's own period gives {model_shear_ratio}
    times as much, and they then exceed the limit. Give the period of this direction.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder decides the result."}
  examples:
    - given: {period_understates_forces: true, storey: [L1], movement_is_within_limits: true, holds_at_model_period: [false]}
      expect: true
      from: The condition
    - given: {period_understates_forces: true, storey: [L1], movement_is_within_limits: true, holds_at_model_period: [true]}
      expect: false
      from: The condition

drift_fails_in_other_model:
  title: The drift is over the limit in the other model
  qualification: invalid
  concerns: [storey_drift]
  when: all(movement_is_within_limits, storey) and not all(holds_in_other_model, storey)
  say: >-
    The case gives both deflections and stiffnesses, and they disagree. The drifts pass with the one that is
    used, but would exceed the limit with the other. Correct one of the two.
  source: {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder decides the result."}
  examples:
    - {given: {storey: [L1], movement_is_within_limits: true, holds_in_other_model: [false]}, expect: true, from: The condition}
    - {given: {storey: [L1], movement_is_within_limits: true, holds_in_other_model: [true]}, expect: false, from: The condition}

deflections_far_stiffer_than_period:
  title: The deflections are very small for the period
  qualification: doubt
  concerns: [drift_base_shear]
  when: period > 0.3 s and effective_period < period / 3
  say: >-
    The deflections imply a period under a third of the one used. Check their unit, the applied base shear and the
    stiffness of the model. If they are right, the shorter period may give a greater base shear.
  source: {document: mechanics, evidence: derived, basis: "A slip of units makes a building look stiff, and its drift look safe."}
  examples:
    - {given: {period: 0.9 s, effective_period: 0.299 s}, expect: true, from: The condition}
    - {given: {period: 0.9 s, effective_period: 0.3 s}, expect: false, from: The condition}
    - {given: {period: 0.301 s, effective_period: 0.05 s}, expect: true, from: The condition}
    - {given: {period: 0.3 s, effective_period: 0.05 s}, expect: false, from: The condition}

separation_not_checked:
  title: The separation from the boundary was not checked
  qualification: partial
  concerns: [required_separation]
  when: not given(boundary_distance) and required_separation >= 0 mm
  say: >-
    The code asks for a separation of {required_separation} from the boundary, and the case gives no boundary_distance
    to check it against.
  source: {document: mechanics, evidence: derived, basis: A check that the code requires has no input.}
  examples:
    - {given: {required_separation: 165 mm}, expect: true, from: The condition}
    - {given: {required_separation: 165 mm, boundary_distance: 3 m}, expect: false, from: The condition}

deflection_crosses_boundary:
  title: The building may sway across the boundary
  qualification: doubt
  concerns: [storey_drift]
  when: largest(design_deflection, storey) > boundary_distance
  say: The design deflection is greater than the distance to the boundary.
  source:
    document: mechanics
    evidence: derived
    basis: A code may deem a gap enough, or ask for none, where the building would still strike its neighbour.
  examples:
    - {given: {design_deflection: [101 mm], boundary_distance: 100 mm}, expect: true, from: The condition}
    - {given: {design_deflection: [100 mm], boundary_distance: 100 mm}, expect: false, from: The condition}

# A method that replaces the static drifts leaves the static ones unchecked.
static_drift_ratio:
  title: Storey drift ratio under the static forces
  symbol: γ_s,i
  unit: "%"
  formula: displacement_factor * (drift_base_shear / applied_base_shear) * abs(difference(deflection, storey)) / storey_height
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}
  examples:
    - given: {displacement_factor: 2.6, drift_base_shear: 500 kN, applied_base_shear: 1000 kN, deflection: [10 mm], storey_height: [4 m]}
      expect: 0.325 %
      from: Worked from 2.6 × 0.5 × 10 / 4000

static_deflection:
  title: Design deflection under the static forces
  symbol: d_s,i
  unit: mm
  formula: displacement_factor * (drift_base_shear / applied_base_shear) * deflection
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}
  examples:
    - given: {displacement_factor: 2.6, drift_base_shear: 500 kN, applied_base_shear: 1000 kN, deflection: [10 mm]}
      expect: 13 mm
      from: Worked from 2.6 × 0.5 × 10

holds_under_static_forces:
  title: The movement is within its limits under the static forces
  type: boolean
  given: {storey_drift_ratio: static_drift_ratio, design_deflection: static_deflection}
  formula: movement_is_within_limits
  source: *again

drift_fails_under_static_forces:
  title: The drift passes only by the dynamic analysis
  qualification: doubt
  concerns: [storey_drift]
  when: >-
    (assessing('static') or assessing('modal')) and passes(static_method_permitted)
    and all(movement_is_within_limits, storey) and not all(holds_under_static_forces, storey)
  say: >-
    Under the static forces the drift or the deflection is over its limit. It passes on the dynamic analysis, which the code allows.
    Confirm that the members are designed for the same analysis.
  source:
    document: mechanics
    evidence: derived
    basis: The case holds two analyses that the code permits, and the kinder decides the result.
  examples:
    - given: {static_method_permitted: pass, movement_is_within_limits: true, storey: [L1], holds_under_static_forces: [false]}
      expect: true
      from: The condition
    - given: {static_method_permitted: pass, movement_is_within_limits: true, storey: [L1], holds_under_static_forces: [true]}
      expect: false
      from: The condition
