# An invented site in Peninsular Malaysia whose period is over 1 s, for which the draft annex suggests a site response
# analysis. The surface spectrum becomes the demand on the frame of Lam et al. 2007.
format: 1
project:
  title: Frame on deep soil
  number: J-1012
  revision: A
  description: >-
    The site is invented. The spectrum on rock is that of the draft Malaysian annex for Peninsular Malaysia and
    importance class IV.
assess: [site-response, three-methods]
site:
  water_table: 2 m
  boreholes:
    - name: BH1
      reaches_rock: true
      layers:
        - {thickness: 6 m, spt: 3, unit_weight: 16 kN/m^3, plasticity_index: 40}
        - {thickness: 12 m, spt: 5, unit_weight: 17 kN/m^3, plasticity_index: 30}
        - {thickness: 18 m, spt: 9, unit_weight: 18 kN/m^3, plasticity_index: 20}
        - {thickness: 20 m, spt: 24, unit_weight: 19 kN/m^3, plasticity_index: 0}
  bedrock:
    velocity: 1000 m/s
    unit_weight: 22 kN/m^3
    spectrum: # the draft annex on rock, for importance class IV
      - [0 s, 2.53 m/s^2]
      - [0.3 s, 2.53 m/s^2]
      - [0.4 s, 1.89 m/s^2]
      - [0.5 s, 1.52 m/s^2]
      - [0.7 s, 1.08 m/s^2]
      - [1 s, 0.758 m/s^2]
      - [1.25 s, 0.606 m/s^2]
      - [1.5 s, 0.465 m/s^2]
      - [2 s, 0.311 m/s^2]
      - [3 s, 0.182 m/s^2]
      - [4 s, 0.127 m/s^2]
  records_at: bedrock
  records:
    - {name: A1, magnitude: 6.5, distance: 40 km, seed: 1}
    - {name: A2, magnitude: 6.5, distance: 40 km, seed: 2}
    - {name: A3, magnitude: 6.5, distance: 40 km, seed: 3}
    - {name: A4, magnitude: 7, distance: 60 km, seed: 4}
    - {name: A5, magnitude: 7, distance: 60 km, seed: 5}
    - {name: A6, magnitude: 7, distance: 60 km, seed: 6}
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  storeys:
    - {name: L1, height: 3 m, mass: 20 t}
    - {name: L2, height: 3 m, mass: 20 t}
    - {name: L3, height: 3 m, mass: 20 t}
  directions:
    X:
      applied_base_shear: 186 kN
      deflections: [10 mm, 20 mm, 30 mm]
      capacity_curve:
        displacement_at: effective
        points: [[0 mm, 0 kN], [60 mm, 490 kN], [100 mm, 520 kN]]
codes:
  site-specific: {from: site-response}
