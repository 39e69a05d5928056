# The hospital of Looi et al. 2015, moved to an Australian site. AS 1170.4 puts it in category III, which needs a
# dynamic analysis.
format: 1
project:
  title: Eight-storey hospital by modal analysis
  number: J-1011
  revision: A
  description: >-
    The masses are those of Looi et al. 2015, section 4. The paper gives no stiffnesses: those along Y are fitted to
    its deflections, to within 2.5 mm, and those along X are invented. Regularity is assumed.
assess: [modal, drift]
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
  directions: # one value for every storey, or a list
    X: {wall_rigidity: 1200 GN*m^2, frame_stiffness: 9000 MN/m, boundary_distance: 20 m}
    Y: {wall_rigidity: 460 GN*m^2, frame_stiffness: 12600 MN/m, boundary_distance: 20 m}
codes:
  as1170.4-2018:
    hazard_factor: 0.08
    site_class: Ce
    importance_level: 4
    return_period: 2500 yr
    ductility: 2
    performance_factor: 0.77
