# An invented office building, from its plan of walls and frames to the design force in each.
format: 1
project:
  title: Seven-storey offices with an off-centre core
  description: >-
    Seven storeys over a basement. Walls and the lift core resist the load along Y. Two concrete frames resist most of
    the load along X. The building is invented.
assess: [static, spatial, drift] # add modal for a response spectrum analysis of the same model
building:
  plan: {X: 36 m, Y: 18 m} # positions are measured from its corner, [0 m, 0 m]
  basement: {ground_floor: G, seismic_base: G, rigid: true}
  storeys: # from the foundation up
    - {name: G, height: 3.2 m, weight: 7500 kN}
    - {name: L1, height: 4.0 m, weight: 5900 kN}
    - {name: L2, height: 3.4 m, weight: 5700 kN}
    - {name: L3, height: 3.4 m, weight: 5700 kN}
    - {name: L4, height: 3.4 m, weight: 5700 kN}
    - {name: L5, height: 3.4 m, weight: 5700 kN}
    - {name: L6, height: 3.4 m, weight: 5700 kN}
    - {name: Roof, height: 3.4 m, weight: 4800 kN, centre_of_mass: [16.5 m, 9.5 m]} # plant over the core
  directions:
    X: {system: concrete-moment-frame, boundary_distance: 3 m}
    Y: {system: walls, boundary_distance: 1.5 m}
  bracing: # "at" is the middle of each member
    - {name: W1, at: [0.1 m, 9 m], along: Y, length: 6 m, thickness: 200 mm, modulus: 32.8 GPa, stiffness_factor: 0.4}
    - {name: W2, at: [35.9 m, 9 m], along: Y, length: 6 m, thickness: 250 mm, modulus: 32.8 GPa, stiffness_factor: 0.4}
    - {name: F1, at: [18 m, 0.3 m], along: X, storey_stiffness: 150 MN/m}
    - {name: F2, at: [18 m, 17.7 m], along: X, storey_stiffness: 150 MN/m}
  cores:
    - name: Lift
      at: [9 m, 11.5 m] # the middle of its web
      opens_towards: +X
      web: 5400 mm
      flange: 2600 mm
      lip: 500 mm
      thickness: 200 mm
      concrete: {strength: 40 MPa}
      stiffness_factor: 0.4
codes:
  as1170.4-2018: {location: Melbourne, site_class: Ce, importance_level: 2, ductility: 2, performance_factor: 0.77}
