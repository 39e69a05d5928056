# The hospital of Looi, Lam, Tsang and Hee 2015 under two codes. Run: groundrules compare hospital-two-codes.yaml
format: 1
project:
  title: Eight-storey hospital, under two codes
  description: >-
    The hospital of Looi et al. 2015, section 4, under the draft Malaysian annex and under AS 1170.4, both at about 2500
    years. The Australian site is assumed: the least hazard factor of that standard, on shallow soil. AS 1170.4 puts the
    building in category III, which needs a dynamic analysis, so its static actions are for comparison only.
assess: [static]
site:
  period: 0.5 s
building:
  system: wall-frame
  regular_in_plan: true
  regular_in_elevation: true
  plan: {X: 93.8 m, Y: 31.2 m}
  storeys: # from the lowest up
    - {name: L1, height: 3.2 m, mass: 10400 t}
    - {name: L2, height: 3.2 m, mass: 10400 t}
    - {name: L3, height: 3.2 m, mass: 10400 t}
    - {name: L4, height: 3.2 m, mass: 10370 t}
    - {name: L5, height: 3.2 m, mass: 8864 t}
    - {name: L6, height: 3.2 m, mass: 8864 t}
    - {name: L7, height: 3.2 m, mass: 8864 t}
    - {name: L8, height: 3.2 m, mass: 8700 t}
  directions:
    Y:
      applied_base_shear: 186996 kN
      deflections: [7.4 mm, 17.1 mm, 27.4 mm, 37.4 mm, 47.3 mm, 56 mm, 63.1 mm, 68.5 mm]
codes:
  my-na-2015-draft: {region: Peninsular, importance_class: IV, behaviour_factor: 1.5}
  as1170.4-2018:
    hazard_factor: 0.08
    site_class: Ce
    importance_level: 4
    return_period: 2500 yr
    ductility: 2
    performance_factor: 0.77
