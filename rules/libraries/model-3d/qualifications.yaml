model_lacks_accidental_torsion:
  title: The 3D model has no accidental torsion
  qualification: invalid
  concerns: [model_scale]
  when: not model_has_accidental_torsion
  say: The model's load cases leave out the accidental eccentricity. Add it in both senses, and run the model again.
  source: {document: mechanics, evidence: derived, basis: The codes ask for accidental torsion even in a regular building.}
  examples:
    - {given: {model_has_accidental_torsion: false}, expect: true, from: The condition}
    - {given: {model_has_accidental_torsion: true}, expect: false, from: The condition}

model_spectrum_too_low:
  title: The model's spectrum case is below the code's
  qualification: invalid
  concerns: [model_scale]
  when: model_is_dynamic and model_spectrum_ratio < 0.9
  say: >-
    The model's base shear is {model_spectrum_ratio} times the {model_code_shear} that the code's spectrum gives with
    its modes. Check the spectrum, the scale factor and the mass in the model, and run it again.
  source: &tenth
    document: mechanics
    evidence: derived
    basis: Our own limit. A difference of over a tenth shows another spectrum or another mass, which one factor may not correct.
  examples:
    - {given: {model_is_dynamic: true, model_spectrum_ratio: 0.899}, expect: true, from: Past the limit}
    - {given: {model_is_dynamic: true, model_spectrum_ratio: 0.9}, expect: false, from: On the limit}

model_spectrum_too_high:
  title: The model's spectrum case is not the code's
  qualification: doubt
  concerns: [model_scale]
  when: model_is_dynamic and model_spectrum_ratio > 1.1
  say: >-
    The model's base shear is {model_spectrum_ratio} times the {model_code_shear} that the code's spectrum gives with
    its modes. Its results are used as they are. If the load case is scaled up on purpose, give the factor as scaled_by.
  source: *tenth
  examples:
    - {given: {model_is_dynamic: true, model_spectrum_ratio: 1.101}, expect: true, from: Past the limit}
    - {given: {model_is_dynamic: true, model_spectrum_ratio: 1.1}, expect: false, from: On the limit}

model_drifts_too_small:
  title: The model's drifts are too small for its periods
  qualification: invalid
  concerns: [model_storey_drift]
  when: model_drift_agreement < 0.8
  say: >-
    The model's drifts are only {model_drift_agreement} times those that its periods imply. Check their unit, that they
    and the shears come from one load case, and that the model has the mass that the case gives.
  source: {document: mechanics, evidence: derived, basis: "Our own limit. The ratio is at least 1 in theory, and a fifth is allowed for."}
  examples:
    - {given: {model_drift_agreement: 0.799}, expect: true, from: Past the limit}
    - {given: {model_drift_agreement: 0.8}, expect: false, from: On the limit}

model_far_stiffer_than_period:
  title: The model's drifts are very small for the period
  qualification: doubt
  concerns: [model_storey_drift]
  when: period > 0.3 s and model_drift_period < period / 3
  say: >-
    The model's drifts imply a period of {model_drift_period}, under a third of the one used. Check their unit, the
    shears, and the stiffness of the model.
  source: {document: mechanics, evidence: derived, basis: "A slip of units makes a building look stiff, and its drift look safe."}
  examples:
    - {given: {period: 0.9 s, model_drift_period: 0.299 s}, expect: true, from: Past the limit}
    - {given: {period: 0.9 s, model_drift_period: 0.3 s}, expect: false, from: On the limit}
    - {given: {period: 0.301 s, model_drift_period: 0.05 s}, expect: true, from: Past the limit}
    - {given: {period: 0.3 s, model_drift_period: 0.05 s}, expect: false, from: On the limit}

model_spectrum_drifts_not_given:
  title: The drifts of the spectrum case are not given
  qualification: invalid
  concerns: [storey_drift]
  when: model_is_dynamic and not all(model_gives_drifts, storey)
  say: >-
    The displacements of a response spectrum case are peaks that do not occur together, so their differences are less
    than the drifts. Give the drifts too, such as the table Story Drifts.
  source: {document: mechanics, evidence: derived, basis: Each mode's drifts must be combined.}
  examples:
    - {given: {model_is_dynamic: true, model_displacement: [5 mm]}, expect: true, from: The condition}
    - {given: {model_is_dynamic: true, model_displacement: [5 mm], model_drift: [5 mm]}, expect: false, from: The condition}

model_worst_edge_may_change:
  title: The drifts are taken from the greatest displacements
  qualification: doubt
  concerns: [storey_drift]
  when: not model_is_dynamic and not all(model_gives_drifts, storey)
  say: >-
    The drifts are the differences of the greatest displacements. They are right only if the same edge moves most at
    every floor, which a set-back or a wall that stops can change. Confirm that, or give the table Story Drifts.
  source: {document: mechanics, evidence: derived, basis: The greatest displacements of two floors may be at opposite edges.}
  examples:
    - {given: {model_is_dynamic: false, model_displacement: [5 mm]}, expect: true, from: The condition}
    - {given: {model_is_dynamic: false, model_displacement: [5 mm], model_drift: [5 mm]}, expect: false, from: The condition}

given_period_longer_than_3d_model:
  title: The period given is longer than the 3D model's
  qualification: departure
  concerns: [base_shear]
  when: >-
    given(given_period) and given_period > 1.2 * model_period and model_static_shear > 1.05 * base_shear
    and not model_is_dynamic
  say: The period given, {given_period}, is over 20 % longer than the {model_period} of the 3D model, and the forces are lower for it.
  source: &two {document: mechanics, evidence: derived, basis: "Two sources disagree, and the kinder is used."}
  examples:
    - {given: &long {given_period: [1.21 s], model_period: 1 s, model_static_shear: 106 kN, base_shear: 100 kN, model_is_dynamic: false}, expect: true, from: Past the limits}
    - {given: {<<: *long, given_period: [1.2 s]}, expect: false, from: On the limit}
    - {given: {<<: *long, model_static_shear: 105 kN}, expect: false, from: On the limit}

# The method spatial restates this.
rival_storey_drift:
  title: Storey drift from the case's other deflections, under the same overturning moment
  symbol: Δd_o,i
  unit: mm
  where: {m: storey_mass, z: floor_elevation, V: drift_storey_shear, h: storey_height}
  formula: abs(difference(deflection, storey)) * sum(V * h, storey) * sum(m * z, storey) / (applied_base_shear * sum(m * z**2, storey))
  source: {document: mechanics, evidence: derived, basis: Those deflections are taken to come from forces in proportion to mass and height.}
  examples:
    - given: {storey_mass: [10 t, 10 t], storey_height: [3 m, 3 m], deflection: [3 mm, 7 mm], applied_base_shear: 30 kN, drift_storey_shear: [60 kN, 40 kN]}
      expect: [6 mm, 8 mm]
      from: Twice the load

holds_with_rival_drifts:
  title: The movement is within its limits with the case's other model
  type: boolean
  given:
    elastic_storey_drift: max(elastic_storey_drift, rival_storey_drift)
    elastic_deflection: max(elastic_deflection, sum_up(rival_storey_drift, storey))
  formula: movement_is_within_limits and passes(p_delta)
  source: *two

drift_fails_without_3d_model:
  title: The case's other model fails where the 3D model passes
  qualification: departure
  concerns: [storey_drift]
  when: all(movement_is_within_limits and passes(p_delta), storey) and not all(holds_with_rival_drifts, storey)
  say: >-
    The drifts pass with the 3D model, but not with the deflections, the stiffnesses or the members that the case gives
    too. Correct one of the two, or say why the 3D model is the better.
  source: *two
  examples:
    - {given: &passing {storey: [L1], movement_is_within_limits: true, p_delta: pass, holds_with_rival_drifts: false}, expect: true, from: The condition}
    - {given: {<<: *passing, holds_with_rival_drifts: true}, expect: false, from: The condition}

model_results_not_used:
  title: The drifts of the 3D model were not checked
  qualification: partial
  when: any(any(available(model_storey_drift), storey), direction) and not assessing('drift')
  say: The case gives the drifts of a 3D model, but they were not checked. Add drift to "assess".
  source: {document: mechanics, evidence: derived, basis: Results were given but never checked.}
