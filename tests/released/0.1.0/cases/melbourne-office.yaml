# The mid-rise building of Hoult et al. 2014, Table 2, on class De. Its deflections and setback are invented.
format: 1
project:
  title: Five-storey office with concrete cores
  description: >-
    The mid-rise building of Hoult et al. 2014, Table 2, on site class De. The deflections and the distances to the
    boundary are invented.
assess: [static, drift]
building:
  system: walls
  plan: {X: 26 m, Y: 26 m}
  storeys: # from the lowest up
    - {name: L1, height: 3.5 m, weight: 5408 kN}
    - {name: L2, height: 3.5 m, weight: 5408 kN}
    - {name: L3, height: 3.5 m, weight: 5408 kN}
    - {name: L4, height: 3.5 m, weight: 5408 kN}
    - {name: L5, height: 3.5 m, weight: 5408 kN}
  directions:
    X:
      applied_base_shear: 3000 kN # any load will do: the deflections are scaled to the code's
      deflections: [1.2 mm, 3.9 mm, 7.4 mm, 11.3 mm, 15.3 mm]
      boundary_distance: 250 mm
    Y:
      period: 0.8 s # from the engineer's model, so the floor on base shear applies
      applied_base_shear: 3000 kN
      deflections: [3.1 mm, 10.2 mm, 19.6 mm, 30.0 mm, 40.6 mm]
      boundary_distance: 3 m
codes:
  as1170.4-2007: {location: Melbourne, site_class: De, importance_level: 2, ductility: 2, performance_factor: 0.77}
