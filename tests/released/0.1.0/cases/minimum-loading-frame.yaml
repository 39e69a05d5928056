# An invented frame on rock, under its code and under the minimum of Lam et al. 2016 as a second load case.
format: 1
project:
  title: Three-storey frame against the minimum loading
  description: >-
    An invented building. The hazard factor of 0.05, before Amendment 2 raised it, gives a rock spectrum below the
    minimum of Lam et al. 2016, so the static actions are worked out under both.
assess: [minimum-hazard, static]
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  storeys:
    - {name: L1, height: 3 m, mass: 200 t}
    - {name: L2, height: 3 m, mass: 200 t}
    - {name: L3, height: 3 m, mass: 160 t}
  directions:
    X: {period: 0.45 s}
    Y: {period: 0.40 s}
codes:
  as1170.4-2007:
    site_class: Be
    hazard_factor: 0.05
    importance_level: 2
    design_category: II
    ductility: 2
    performance_factor: 0.77
  minimum-lam2016: {return_period: 475 yr, on_rock: true, reduction_factor: 2.6}
