# The mid-rise building of Hoult, Goldsworthy and Lumantarna 2014, as designed for class De.
format: 1
project:
  title: Five storeys on C-shaped cores
  description: >-
    The mid-rise building of Hoult et al. 2014 on class De, for 500 years. The bar layout, the material laws and the
    way each core faces are assumed, since the paper's text does not give them. The bars are spread evenly here, and the
    paper's were not, so these cores lack the strength in bending that it reports. Its shear strengths are higher too,
    since they take the two flanges as one wall, one storey high.
assess: [static, cores]
building:
  system: walls
  regular_in_plan: true
  regular_in_elevation: true
  plan: {X: 26 m, Y: 26 m}
  storeys:
    - {name: L1, height: 3.5 m, weight: 5408 kN}
    - {name: L2, height: 3.5 m, weight: 5408 kN}
    - {name: L3, height: 3.5 m, weight: 5408 kN}
    - {name: L4, height: 3.5 m, weight: 5408 kN}
    - {name: L5, height: 3.5 m, weight: 5408 kN}
  cores:
    - name: lift
      web: 6300 mm
      flange: 2650 mm
      thickness: 200 mm
      lip: 400 mm
      opens_towards: +X
      axial_load: 6760 kN
      concrete: {strength: 40 MPa}
      steel: {yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
      bar_diameter: 16 mm
      vertical_ratio: 1.04 %
      horizontal_ratio: 0.25 %
    - name: stair
      web: 6300 mm
      flange: 2650 mm
      thickness: 200 mm
      opens_towards: -X
      axial_load: 6760 kN
      concrete: {strength: 40 MPa}
      steel: {yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
      bar_diameter: 16 mm
      vertical_ratio: 1.63 %
      horizontal_ratio: 0.25 %
  core_assessment:
    effective_height: 13.125 m # 0.75 H, as the moments of the paper's Table 2 imply
    must_not_reach: collapse-prevention
    flexure_factor: 0.8 # as the paper takes it
codes:
  as1170.4-2007: {location: Melbourne, site_class: De, importance_level: 2, return_period: 500 yr, detailing: limited}
