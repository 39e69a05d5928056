# What `groundrules init` writes. Every value is invented. A single value that is not here comes from the `example` of
# its input. Each entry names the methods and codes that it serves, and adds to those before it. A ~ removes a key.
usual:
  code: as1170.4-2018
  method: static
  workbook: my-na-2017-workbook # for `groundrules annex`
  parameters: en1998-1 # for `groundrules annex --parameters`
  method_of: {as1170.4-lam2007: three-methods}
  code_of: {hazard: ~, site-response: site-specific, regularity: en1998-1, quasi-static: en1998-1}

building: # left out where the user's own file describes the building
  static or spatial or quasi-static or drift or tall-drift or regularity or parts or three-methods or cores or modal or records or time-history:
    building:
      storeys:
        - {name: L1, height: 3.6 m, mass: 400 t}
        - {name: L2, height: 3.2 m, mass: 400 t}
        - {name: Roof, height: 3.2 m, mass: 300 t}
  drift or quasi-static or three-methods:
    building:
      directions:
        X: {applied_base_shear: 1000 kN, deflections: [3.2 mm, 6 mm, 7.6 mm]}
        Y: {applied_base_shear: 1000 kN, deflections: [3.6 mm, 6.7 mm, 8.4 mm]}
  tall-drift:
    building:
      storeys:
        - {name: L1, height: 4 m, mass: 600 t}
        - {name: L2, height: 4 m, mass: 600 t}
        - {name: L3, height: 4 m, mass: 600 t}
        - {name: L4, height: 4 m, mass: 600 t}
        - {name: L5, height: 4 m, mass: 600 t}
        - {name: L6, height: 4 m, mass: 600 t}
        - {name: L7, height: 4 m, mass: 600 t}
        - {name: L8, height: 4 m, mass: 600 t}
        - {name: L9, height: 4 m, mass: 600 t}
        - {name: L10, height: 4 m, mass: 600 t}
      directions:
        X: {modal_periods: [1.1 s, 0.25 s, 0.1 s]}
        Y: {modal_periods: [1.2 s, 0.27 s, 0.11 s]}
  tall-drift with drift or quasi-static or three-methods:
    building:
      directions:
        X: &tall {deflections: [0.3 mm, 1 mm, 2 mm, 3.2 mm, 4.6 mm, 6.1 mm, 7.6 mm, 9.1 mm, 10.6 mm, 12 mm]}
        Y: *tall
  regularity:
    building:
      directions:
        X: {storey_stiffness: 700 MN/m}
        Y: {storey_stiffness: 600 MN/m}
  modal or records or time-history:
    building:
      directions:
        X: {storey_stiffness: 700 MN/m, applied_base_shear: ~, deflections: ~}
        Y: {storey_stiffness: 600 MN/m, applied_base_shear: ~, deflections: ~}
  spatial:
    building:
      directions:
        X: &from_the_members {storey_stiffness: ~, applied_base_shear: ~, deflections: ~}
        Y: *from_the_members
  spatial with records:
    building:
      directions: {X: {period: model}, Y: {period: model}}
  spatial with time-history:
    building:
      directions: {X: {storey_stiffness: 150 MN/m}, Y: {storey_stiffness: 130 MN/m}}
  site-specific with static or spatial or quasi-static or drift:
    building:
      directions:
        X: {period: 0.3 s}
        Y: {period: 0.3 s}
  three-methods:
    building:
      directions:
        X: {capacity_curve: {displacement_at: roof, points: [[0 mm, 0 kN], [25 mm, 4500 kN], [150 mm, 5000 kN]]}}
        Y: {capacity_curve: {displacement_at: roof, points: [[0 mm, 0 kN], [28 mm, 4200 kN], [150 mm, 4700 kN]]}}
  three-methods with cores:
    building:
      directions:
        X: {capacity_curve: ~}
        Y: {capacity_curve: ~}

values:
  tall-drift:
    building: {system: walls}
  regularity:
    building:
      regularity: {eccentricity: {X: 0.5 m, Y: 0.4 m}, torsional_radius: {X: 12 m, Y: 11 m}}
  spatial:
    building:
      system: walls
      plan: {X: 24 m, Y: 18 m}
      bracing:
        - {name: W1, at: [0.1 m, 9 m], along: Y, length: 4 m, thickness: 200 mm, modulus: 30 GPa, stiffness_factor: 0.4}
        - {name: W2, at: [23.9 m, 9 m], along: Y, length: 3.5 m, thickness: 200 mm, modulus: 30 GPa, stiffness_factor: 0.4}
        - {name: W3, at: [12 m, 0.1 m], along: X, length: 4 m, thickness: 200 mm, modulus: 30 GPa, stiffness_factor: 0.4}
        - {name: W4, at: [12 m, 17.9 m], along: X, length: 4 m, thickness: 200 mm, modulus: 30 GPa, stiffness_factor: 0.4}
  spatial with regularity:
    building:
      regularity: {eccentricity: ~, torsional_radius: ~}
  parts:
    building:
      parts:
        - {name: Parapet, weight: 4.5 kN, elevation: 3 m, capacity: 12 kN}
  parts with en1998-1:
    building:
      parts:
        - {name: Parapet, kind: parapet, weight: 4.5 kN, elevation: 3 m, period: 0.05 s, capacity: 12 kN}
  cores:
    building:
      system: walls
      cores:
        - &stair
          name: stair
          web: 6300 mm
          flange: 2650 mm
          thickness: 200 mm
          opens_towards: +X
          axial_load: 2700 kN
          concrete: {strength: 40 MPa}
          steel: {yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
          bar_diameter: 16 mm
          vertical_ratio: 1.6 %
          horizontal_ratio: 0.8 %
  spatial with cores:
    building:
      cores:
        - {<<: *stair, at: [11 m, 9 m], stiffness_factor: 0.4}
  hazard:
    site:
      seismicity:
        counted: {events: 3, area: 272000 km^2, time: 50 yr}
        models: [AB95-generic-rock]
  records or time-history or site-response:
    site:
      records:
        - {name: A1, magnitude: 6.5, distance: 30 km, seed: 1}
        - {name: A2, magnitude: 6.5, distance: 30 km, seed: 2}
        - {name: A3, magnitude: 7, distance: 50 km, seed: 3}
        - {name: A4, magnitude: 7, distance: 50 km, seed: 4}
  records or time-history:
    site: {record_scaling: to-spectrum}
  site-response:
    site:
      records_at: bedrock
      boreholes:
        - name: BH1
          reaches_rock: true
          layers:
            - {thickness: 6 m, spt: 6, unit_weight: 17 kN/m^3, plasticity_index: 30}
            - {thickness: 12 m, spt: 20, unit_weight: 19 kN/m^3, plasticity_index: 0}
      bedrock:
        velocity: 1000 m/s
        unit_weight: 22 kN/m^3
        spectrum: [[0 s, 0.1 g], [0.3 s, 0.1 g], [0.6 s, 0.05 g], [1.25 s, 0.024 g], [4 s, 0.003 g]]
  as1170.4-2007 or as1170.4-lam2007:
    code: {location: Melbourne, site_class: Ce, importance_level: 2}
  as1170.4-2007 with static or spatial or drift or modal:
    code: {detailing: limited}
  en1998-1:
    code: {importance_class: II}
  my-na-2015-draft:
    site: {period: 0.3 s}
  my-na-2015-draft with site-response:
    site: {period: ~}
  minimum-lam2016 with tall-drift:
    code: {second_corner_period: 1.5 s}
  my-na-2017:
    code: {reference_acceleration: 0.08 g, spectrum: {soil_factor: 1.2, TB: 0.1 s, TC: 0.5 s, TD: 2 s}}
  my-na-2017-workbook:
    code: {town: Northtown, deposit: shallow, ground_type: C}
  my-na-2017-workbook with site-response:
    code: {deposit: ~, ground_type: ~}
  site-specific:
    code:
      source: Invented for a starter case
      spectrum: [[0 s, 0.1 g], [0.1 s, 0.25 g], [0.4 s, 0.25 g], [1 s, 0.1 g], [2 s, 0.04 g], [5 s, 0.006 g]]

from_model: # where in a case each table of an ETABS export goes
  storeys: building.storeys
  each: building.directions[direction]
  tables: # each is offered if an assessed method has an input there, or if its own method is assessed
    building.directions[direction].deflections: {table: DISPLACEMENTS, case_types: [LinStatic]}
    building.directions[direction].storey_stiffness: {table: STIFFNESSES, case_types: [LinStatic]}
    building.directions[direction].period: {table: MODES}
    building.directions[direction].modal_periods: {table: MODES}
    building.directions[direction].capacity_curve: {table: PUSHOVER, shows_no_direction: true, with: {displacement_at: roof}}
    building.model_3d.results[direction]:
      table: DRIFTS
      case_types: [LinRespSpec, LinStatic]
      method: drift
      brings: {building.model_3d.modes: MODES}
