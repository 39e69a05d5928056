# The worked example of Lam, Gaull and Wilson 2007, section 2.5.
format: 1
project:
  title: Three-storey concrete frame
  number: J-1001
  revision: A
  description: >-
    The worked example of Lam et al. 2007, section 2.5. The paper gives no storey height, so 3 m is assumed.
assess: [three-methods]
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  storeys: # from the lowest up
    - {name: L1, height: 3 m, mass: 20 t}
    - {name: L2, height: 3 m, mass: 20 t}
    - {name: L3, height: 3 m, mass: 20 t}
  directions:
    X:
      applied_base_shear: 186 kN
      deflections: [10 mm, 20 mm, 30 mm]
      capacity_curve:
        displacement_at: effective # or roof, as a pushover analysis reports it
        points: [[0 mm, 0 kN], [60 mm, 490 kN], [100 mm, 520 kN]]
codes:
  as1170.4-lam2007: {site_class: Ce, hazard_factor: 0.15, return_period: 2500 yr}
