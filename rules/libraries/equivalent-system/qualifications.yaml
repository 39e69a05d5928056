deflections_too_small:
  title: The deflections are very small
  qualification: doubt
  concerns: [deflection]
  when: any(given(deflection), storey) and effective_period < building_height / 150 m/s
  say: >-
    The deflections imply a building far stiffer than others of its height, with a period under 1 s for each 150 m.
    Check their unit, the applied base shear and the stiffness of the model.
  source: {document: mechanics, evidence: derived, basis: "A slip of units makes a building look stiff, and its drift look safe."}
  examples:
    - {given: {deflection: [1 mm], effective_period: 0.199 s, building_height: 30 m}, expect: true, from: The condition}
    - {given: {deflection: [1 mm], effective_period: 0.2 s, building_height: 30 m}, expect: false, from: The condition}
