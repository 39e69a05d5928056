basement_floor_area: {title: Area of each basement floor, symbol: "A_b,i", unit: m^2, input: "building.storeys[basement_storey].area"}
basement_dead_load: {title: Dead load on each basement floor, symbol: "p_Gb,i", unit: kPa, input: "building.storeys[basement_storey].dead_load"}
basement_imposed_load: {title: Imposed load on each basement floor, symbol: "p_Qb,i", unit: kPa, input: "building.storeys[basement_storey].imposed_load"}
basement_added_weight: {title: Further weight of each basement floor, symbol: "G_b,i", unit: kN, input: "building.storeys[basement_storey].added_weight"}

basement_weight_from_loads:
  title: Weight of each basement floor from its loads
  symbol: W_b,load,i
  unit: kN
  where: {A: basement_floor_area, p_G: basement_dead_load, p_Q: basement_imposed_load}
  branches:
    - {when: given(basement_added_weight), formula: A * (p_G + p_Q) + basement_added_weight}
    - {when: otherwise, formula: A * (p_G + p_Q)}
  source: {document: mechanics, evidence: derived, basis: "All the imposed load is counted, which is safe for the actions at the foundation."}
  examples:
    - {given: &floor {basement_floor_area: [100 m^2], basement_dead_load: [8 kPa], basement_imposed_load: [2.5 kPa]}, expect: 1050 kN, from: Worked from the formula}
    - {given: {<<: *floor, basement_added_weight: [200 kN]}, expect: 1250 kN, from: Worked from the formula}
