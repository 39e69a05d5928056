# The low-rise building of Hoult, Goldsworthy and Lumantarna 2014, as designed for class De.
format: 1
project:
  title: Two storeys on C-shaped cores
  description: >-
    The low-rise building of Hoult et al. 2014 on class De, for 2500 years. The bar layout, the material laws and the
    way each core faces are assumed, since the paper's text does not give them.
assess: [cores, three-methods]
building:
  system: walls
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  storeys:
    - {name: L1, height: 3.5 m, weight: 5408 kN}
    - {name: L2, height: 3.5 m, weight: 5408 kN}
  cores:
    - name: lift
      web: 3300 mm
      flange: 1850 mm
      thickness: 150 mm
      lip: 300 mm
      opens_towards: +X
      axial_load: 2704 kN
      concrete: {strength: 40 MPa}
      steel: {yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
      bar_diameter: 12 mm
      vertical_ratio: 0.29 %
      horizontal_ratio: 0.25 %
    - name: stair
      web: 6300 mm
      flange: 2650 mm
      thickness: 200 mm
      opens_towards: -X
      axial_load: 2704 kN
      concrete: {strength: 40 MPa}
      steel: {yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
      bar_diameter: 16 mm
      vertical_ratio: 0.72 %
      horizontal_ratio: 0.25 %
  core_assessment:
    effective_height: 5.25 m # 0.75 H, as the moments of the paper's Table 2 imply
    must_not_reach: collapse-prevention
codes:
  as1170.4-2007: {location: Melbourne, site_class: De, importance_level: 2, return_period: 2500 yr}
