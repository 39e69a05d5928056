assessments:
  static:
    when: in_category_one
    optional: [category_one_force, category_one_base_shear]

category_one_force:
  title: Category I storey force
  symbol: F_I,i
  unit: kN
  valid: [{when: in_category_one, else: The building is not in category I.}]
  formula: 0.1 * storey_weight
  source: &simple {document: as1170.4, at: Cl 5.3, evidence: secondary, basis: The MIDAS manual and the Constratum engineering-standards library.}

category_one_base_shear:
  title: Category I base shear
  symbol: V_I
  unit: kN
  formula: sum(category_one_force, storey)
  warn:
    - when: in_category_one
      say: >-
        Category I is designed for 10 % of each storey's weight, along each axis in turn. The actions of AS 1170.4
        Section 6 are given too, but may replace that only if the whole building is designed to category II: to do so,
        give "design_category: II".
  source: *simple
  examples:
    - {given: {design_category: I, storey_weight: [500 kN, 300 kN]}, expect: 80 kN, from: Worked from the formula}
