# The worked example of Looi, Lam, Tsang and Hee 2015, section 4.
format: 1
project:
  title: Eight-storey hospital
  number: J-1004
  revision: A
  description: >-
    The worked example of Looi et al. 2015, section 4: a concrete wall-frame hospital on flexible soil in Peninsular
    Malaysia. The paper gives deflections for direction Y only. It does not assess regularity, which is assumed here.
assess: [static, quasi-static]
site:
  period: 0.5 s # the mean of eleven boreholes, whose logs the paper does not print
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
