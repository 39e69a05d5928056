basement_deflection:
  title: Deflection of each basement floor
  symbol: δ_b,i
  unit: mm
  input: building.directions[direction].deflections[basement_storey]

basement_sways:
  title: The basement is not rigid in the model
  qualification: departure
  when: last(basement_deflection, basement_storey) > 0.1 * last(deflection, storey)
  say: >-
    The floor at the seismic base moves by more than a tenth of the roof's deflection, so the basement does not act as a
    rigid one. Write "seismic_base: foundation" to count its height and weight.
  source: {document: mechanics, evidence: derived, basis: "Our own limit. A tenth of the deflection changes the period by about 5 %."}
  examples:
    - {given: {basement_deflection: [1 mm, 2 mm], deflection: [10 mm, 20 mm]}, expect: false, from: On the limit}
    - {given: {basement_deflection: [1 mm, 2.01 mm], deflection: [10 mm, 20 mm]}, expect: true, from: Past the limit}

basement_deeper_than_building:
  title: More of the building is below the seismic base than above it
  qualification: doubt
  when: basement_depth > 12 m and basement_depth > building_height
  say: >-
    The basement is {basement_depth} deep, under a building {building_height} high. Check the names of the ground floor
    and the seismic base, since the storeys below do not count in the height or the weight.
  source: {document: mechanics, evidence: derived, basis: Few basements have more than three storeys under a low building.}
  examples:
    - {given: {basement_depth: 12 m, building_height: 4 m}, expect: false, from: On the limit}
    - {given: {basement_depth: 12.1 m, building_height: 4 m}, expect: true, from: Past the limit}
    - {given: {basement_depth: 15 m, building_height: 15 m}, expect: false, from: On the limit}
