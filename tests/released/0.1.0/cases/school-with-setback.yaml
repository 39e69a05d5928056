# An invented school on invented boreholes.
format: 1
project:
  title: Five-storey school with a set-back
  number: J-1014
  revision: A
  description: >-
    An invented concrete frame in Sabah, taken from borehole logs to storey forces, drift checks and the forces on its
    parts. Its regularity is worked out from its geometry. The boreholes and the deflections are invented too.
assess: [regularity, static, drift, parts]
site:
  boreholes:
    - name: BH1
      reaches_rock: true
      layers: # from the surface down, without the rock
        - {thickness: 4.5 m, spt: 6, plasticity_index: 32, description: firm clay}
        - {thickness: 7.5 m, spt: 15, plasticity_index: 0, description: silty sand}
        - {thickness: 6 m, spt: 34, plasticity_index: 0, description: dense sand}
        - {thickness: 1.5 m, spt: 50/210 mm, description: residual soil}
    - name: BH2
      reaches_rock: true
      layers:
        - {thickness: 6 m, velocity: 165 m/s, plasticity_index: 38, description: firm clay}
        - {thickness: 9 m, spt: 18, plasticity_index: 0, description: silty sand}
        - {thickness: 7.5 m, spt: 41, plasticity_index: 0, description: dense sand}
building:
  system: concrete-moment-frame
  plan: {X: 36 m, Y: 18 m}
  storeys: # from the lowest up
    - {name: L1, height: 3.5 m, area: 648 m^2, dead_load: 8 kPa, imposed_load: 3 kPa, use: assembly}
    - {name: L2, height: 3.5 m, area: 648 m^2, dead_load: 8 kPa, imposed_load: 3 kPa, use: assembly}
    - {name: L3, height: 3.5 m, area: 648 m^2, dead_load: 8 kPa, imposed_load: 3 kPa, use: assembly}
    - {name: L4, height: 3.5 m, area: 540 m^2, dead_load: 8 kPa, imposed_load: 3 kPa, use: assembly, setback: {X: [3 m, 3 m]}}
    - {name: L5, height: 3.5 m, area: 540 m^2, dead_load: 7 kPa, imposed_load: 0.5 kPa, use: roof}
  regularity:
    symmetric: true
    rigid_diaphragms: true
    recess_area: 0 m^2
    eccentricity: {X: 0.9 m, Y: 0.4 m}
    torsional_radius: {X: 14.2 m, Y: 13.1 m}
    continuous_systems: true
    gradual_changes: true
    even_storey_strength: true
  directions:
    X:
      applied_base_shear: 5000 kN
      deflections: [7.1 mm, 14.3 mm, 20.5 mm, 25.4 mm, 28 mm]
      storey_stiffness: [704 MN/m, 640 MN/m, 620 MN/m, 540 MN/m, 490 MN/m]
      boundary_distance: 3 m
    Y:
      applied_base_shear: 5000 kN
      deflections: [8.3 mm, 16.8 mm, 24 mm, 29.7 mm, 32.7 mm]
      storey_stiffness: [602 MN/m, 545 MN/m, 530 MN/m, 465 MN/m, 425 MN/m]
      boundary_distance: 3 m
  parts:
    - {name: Parapet, kind: parapet, weight: 6 kN, elevation: 17.5 m, period: 0.05 s, critical: false, capacity: 5 kN}
    - {name: Fire tank, kind: braced-tank, weight: 90 kN, elevation: 17.5 m, period: 0.2 s, critical: true, capacity: 80 kN}
codes:
  my-na-2015-draft:
    region: Sabah
    importance_class: III
    non_structural_elements: brittle
    joint:
      X: {width: 75 mm, neighbour_deflection: 30 mm}
