# An invented clinic under the enacted annex. The acceleration and the spectrum are placeholders, not the annex's.
format: 1
project:
  title: Three-storey clinic under the enacted annex
  number: J-1015
  revision: A
  description: >-
    An invented ductile concrete frame, with its behaviour factor worked out from its ductility class. Its reference
    acceleration and its spectrum are placeholders. Replace them with the values in your own copy of the annex.
assess: [static, drift]
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  plan: {X: 30 m, Y: 15 m}
  storeys: # from the lowest up
    - {name: L1, height: 3.6 m, mass: 430 t}
    - {name: L2, height: 3.6 m, mass: 430 t}
    - {name: Roof, height: 3.6 m, mass: 340 t}
  directions:
    X: {applied_base_shear: 1000 kN, deflections: [3.6 mm, 6.9 mm, 8.8 mm], boundary_distance: 2 m}
    Y: {applied_base_shear: 1000 kN, deflections: [4.3 mm, 8.3 mm, 10.6 mm], boundary_distance: 2 m}
codes:
  my-na-2017:
    reference_acceleration: 0.10 g
    spectrum: {soil_factor: 1.3, TB: 0.1 s, TC: 0.35 s, TD: 2.0 s, read_for: a placeholder site}
    importance_class: IV
    ductility_class: DCM
    ductile_system: multi-bay-frame
    non_structural_elements: brittle
