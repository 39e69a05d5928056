# The frame of Lam et al. 2007, section 2.5, weakened so that it yields, on rock under seven artificial records.
format: 1
project:
  title: Three-storey frame under artificial records
  number: J-1010
  revision: A
  description: The capacity curve, the storey stiffnesses and the earthquake scenarios are invented.
assess: [three-methods, records, time-history]
site:
  record_scaling: to-spectrum
  records: # or {name: ..., file: motion.AT2}
    - {name: A1, magnitude: 7.2, distance: 50 km, seed: 1}
    - {name: A2, magnitude: 7.2, distance: 50 km, seed: 2}
    - {name: A3, magnitude: 7.2, distance: 50 km, seed: 3}
    - {name: A4, magnitude: 7.2, distance: 50 km, seed: 4}
    - {name: A5, magnitude: 7.2, distance: 50 km, seed: 5}
    - {name: A6, magnitude: 7.2, distance: 50 km, seed: 6}
    - {name: A7, magnitude: 7.2, distance: 50 km, seed: 7}
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  time_history: {drift_capacity: 1.5 %}
  storeys:
    - {name: L1, height: 3 m, mass: 20 t}
    - {name: L2, height: 3 m, mass: 20 t}
    - {name: L3, height: 3 m, mass: 20 t}
  directions:
    X:
      frame_stiffness: [18.6 MN/m, 15.5 MN/m, 9.3 MN/m]
      capacity_curve:
        displacement_at: effective
        points: [[0 mm, 0 kN], [20 mm, 160 kN], [100 mm, 190 kN]]
codes:
  as1170.4-lam2007: {site_class: Be, hazard_factor: 0.15, return_period: 2500 yr}
