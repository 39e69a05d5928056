cores_below_category_one_force:
  title: The cores are checked on less than category I's force
  qualification: doubt
  concerns: [core_flexure]
  when: in_category_one and base_shear < category_one_base_shear
  say: >-
    The cores are checked on the actions of AS 1170.4 Section 6, which are below the 10 % of the weight that category I
    asks for. That holds only if the whole building is designed to category II. If it is, give "design_category: II".
  source: {document: as1170.4, at: Cl 5.3, evidence: derived, basis: The category's own force is the greater.}
  examples:
    - {given: {in_category_one: true, base_shear: 99 kN, category_one_base_shear: 100 kN}, expect: true, from: The condition}
    - {given: {in_category_one: true, base_shear: 100 kN, category_one_base_shear: 100 kN}, expect: false, from: The condition}
