low_importance_factor:
  title: The importance factor is below the class's
  qualification: departure
  concerns: [importance_factor]
  when: given(importance_factor) and importance_factor < class_importance_factor
  say: The importance factor given is lower than that of the importance class, which is {class_importance_factor}.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {importance_class: III, importance_factor: 1.19}, expect: true, from: The condition}
    - {given: {importance_class: III, importance_factor: 1.2}, expect: false, from: The condition}

importance_factor_below_ordinary:
  title: The importance factor is below an ordinary building's
  qualification: departure
  concerns: [importance_factor]
  when: not given(importance_class) and importance_factor < 1
  say: The importance factor given is below the 1 of an ordinary building, and the case states no importance class.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {importance_factor: 0.99}, expect: true, from: The condition}
    - {given: {importance_factor: 1}, expect: false, from: The condition}

greatest_class_factor:
  title: Greatest behaviour factor of the ductility class
  symbol: q_DC
  where: {DC: ductility_class}
  branches:
    - {when: DC == 'DCL' and is_of_steel, label: steel, formula: "2", source: {at: 6.1.2}}
    - {when: DC == 'DCL' and not is_of_steel, formula: class_behaviour_factor}
    - {when: DC != 'DCL' and available(class_behaviour_factor), formula: class_behaviour_factor}
    - {when: DC == 'DCM' and not available(class_behaviour_factor), label: no structural type is given, formula: "4"}
    - {when: otherwise, outside: The class sets no limit without the structural type.}
  source: {document: en1998-1, at: "Tables 5.1, 6.2", evidence: derived, basis: No structural type has more than 4 in DCM.}
  examples:
    - {given: {ductility_class: DCL, structural_system: steel-moment-frame}, expect: 2, from: Worked by hand}
    - {given: {ductility_class: DCL, structural_system: walls}, expect: 1.5, from: Worked by hand}
    - {given: {ductility_class: DCM, structural_system: walls}, expect: 4, from: Worked by hand}

is_of_steel:
  title: The structural system is of steel
  type: boolean
  formula: >-
    structural_system in ('steel-moment-frame', 'eccentrically-braced-steel-frame', 'concentrically-braced-steel-frame')
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

behaviour_factor_above_class:
  title: The behaviour factor is above the ductility class's
  qualification: departure
  concerns: [reference_behaviour_factor]
  where: {q: reference_behaviour_factor}
  when: given(q) and given(ductility_class) and q > greatest_class_factor
  say: The behaviour factor given is higher than that of the ductility class, which is at most {greatest_class_factor}.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {reference_behaviour_factor: 4.1, ductility_class: DCM}, expect: true, from: The condition}
    - {given: {reference_behaviour_factor: 4, ductility_class: DCM}, expect: false, from: The condition}

behaviour_factor_above_system:
  title: The behaviour factor is more than the system can have
  qualification: departure
  concerns: [reference_behaviour_factor]
  where: {q: reference_behaviour_factor}
  when: given(q) and q > greatest_force_reduction
  say: No structure of this system has a behaviour factor above {greatest_force_reduction}, but {q} is given and used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {reference_behaviour_factor: 3.1, structural_system: masonry}, expect: true, from: The condition}
    - {given: {reference_behaviour_factor: 3, structural_system: masonry}, expect: false, from: The condition}

behaviour_factor_ignores_torsion:
  title: The behaviour factor is too high for a torsionally flexible building
  qualification: departure
  concerns: [reference_behaviour_factor]
  where: {q: reference_behaviour_factor}
  when: >-
    given(q) and not is_of_steel and torsionally_flexible
    and (q > 3 or (q > 2 and not (given(ductility_class) and ductility_class == 'DCH')))
  say: >-
    The building is torsionally flexible, and a concrete one then has a behaviour factor of at most 2 in DCM, or 3 in
    DCH.
  source: {document: en1998-1, at: Table 5.1, evidence: unverified}
  examples:
    - given: {reference_behaviour_factor: 2.1, structural_system: walls, torsionally_flexible: true}
      expect: true
      from: The condition
    - given: {reference_behaviour_factor: 2, structural_system: walls, torsionally_flexible: true}
      expect: false
      from: The condition
    - given: {reference_behaviour_factor: 3.1, structural_system: walls, torsionally_flexible: true, ductility_class: DCH}
      expect: true
      from: The condition
    - given: {reference_behaviour_factor: 3, structural_system: walls, torsionally_flexible: true, ductility_class: DCH}
      expect: false
      from: The condition

planar_models_of_irregular_plan:
  title: Planar models are used for an irregular plan
  qualification: invalid
  concerns: [base_shear]
  when: given(planar_models) and planar_models and structural_model == 'spatial'
  say: The analysis uses planar models, but the building is not regular in plan and needs a spatial one.
  source: {document: en1998-1, at: Table 4.1, evidence: unverified}
  examples:
    - {given: {planar_models: true, plan_regularity: not-applicable}, expect: true, from: The condition}
    - {given: {planar_models: true, plan_regularity: pass}, expect: false, from: The condition}

model_period_too_long_for_lateral_forces:
  title: The model's period is too long for the lateral force method
  qualification: invalid
  concerns: [static_period_criterion]
  when: period <= longest_static_period < longest_model_period and not assessing('modal')
  say: >-
    The case's deflections or stiffnesses give a period of {longest_model_period}. That is too long for the lateral
    force method, whose limit is {longest_static_period}, so higher modes may matter. Assess modal.
  source: {document: en1998-1, at: 4.3.3.2.1, evidence: derived, basis: "The limit is on the building's period, which its model shows better than a formula."}
  examples:
    - {given: {period: 0.6 s, longest_static_period: 1 s, longest_model_period: 1.01 s}, expect: true, from: The condition}
    - {given: {period: 0.6 s, longest_static_period: 1 s, longest_model_period: 1 s}, expect: false, from: The condition}

joint_not_checked:
  title: The seismic joint was not checked
  qualification: partial
  when: given(joint_width) and not assessing('drift')
  say: The case gives a seismic joint, but its width was not checked. Add drift to "assess".
  source: {document: mechanics, evidence: derived, basis: A capacity was given but never checked.}
  examples:
    - {given: {joint_width: 50 mm, neighbour_deflection: 20 mm}, expect: true, from: The condition}
    - {given: {}, expect: false, from: The condition}
