roof_listed_first:
  title: The roof is listed first
  qualification: doubt
  concerns: [floor_use]
  when: count(storey) > 1 and first(floor_use, storey) == 'roof' and last(floor_use, storey) != 'roof'
  say: The first storey listed is a roof, and the last is not. Storeys must be listed from the lowest up.
  source: {document: mechanics, evidence: derived, basis: "Upside down, the moment at the base is wrong."}
  examples:
    - {given: {floor_use: [roof, office]}, expect: true, from: The condition}
    - {given: {floor_use: [office, roof]}, expect: false, from: The condition}
    - {given: {floor_use: [roof]}, expect: false, from: The condition}

floor_areas_too_small:
  title: The floor areas are very small for the plan
  qualification: doubt
  concerns: [floor_area]
  when: all(floor_area < 0.2 * floor_plan_area, storey)
  say: Every floor has under a fifth of the area of the plan. Check the areas and the plan.
  source: {document: mechanics, evidence: derived, basis: An area with a lost digit gives a tenth of the weight.}
  examples:
    - {given: {floor_area: [79 m^2], plan_x: 20 m, plan_y: 20 m}, expect: true, from: The condition}
    - {given: {floor_area: [80 m^2], plan_x: 20 m, plan_y: 20 m}, expect: false, from: The condition}

has_small_area:
  title: The floor's area is under half that of the plan
  type: boolean
  formula: floor_area < 0.5 * floor_plan_area
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
  examples:
    - {given: {floor_area: [199 m^2], plan_x: 20 m, plan_y: 20 m}, expect: true, from: The condition}
    - {given: {floor_area: [200 m^2], plan_x: 20 m, plan_y: 20 m}, expect: false, from: The condition}
