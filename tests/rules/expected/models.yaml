point-source:
  - of: single_corner_path_duration
    from: The durations end at 392 km
    given: R
    rows: [[392 km, 46 s], [400 km, not-applicable]]
  - of: [generic_rock_kappa, generic_rock_source_velocity]
    from: Boore and Joyner 1997
    rows: [[0.035 s, 3.5 km/s]]
  - of: [stress_parameter, path_velocity, source_density]
    from: The GMSS manual, with the stress fitted to the USGS tables
    given: model
    rows: [[AB95-single-corner, 137 bar, 3.8 km/s, 2.8 t/m^3], [SGD02, 338 bar, 3.52 km/s, 2.8 t/m^3],
      [A04, 886 bar, 3.7 km/s, 2.8 t/m^3], [BCA10d, 173 bar, 3.7 km/s, 2.8 t/m^3],
      [BS11, 185 bar, 3.5 km/s, 2.8 t/m^3], [AB14, 1218 bar, 3.7 km/s, 2.8 t/m^3]]
  - of: source_density
    from: Atkinson and Boore 1995
    given: model
    rows: [[AB95-hard-rock, 2.8 t/m^3]]
  - of: generic_rock_amplification
    from: The table in pyrvt and Strata
    given: f
    rows: [[0.01 Hz, 1.00], [0.09 Hz, 1.10], [0.16 Hz, 1.18], [0.51 Hz, 1.42], [0.84 Hz, 1.58], [1.25 Hz, 1.74],
      [2.26 Hz, 2.06], [3.17 Hz, 2.25], [6.05 Hz, 2.58], [16.6 Hz, 3.13], [61.2 Hz, 4.00], [100 Hz, 4.40]]
  - of: hard_rock_amplification
    from: The table in SMSIM
    given: f
    rows: [[0.001 Hz, 1], [0.00783 Hz, 1.003], [0.0233 Hz, 1.01], [0.04 Hz, 1.017], [0.0614 Hz, 1.026],
      [0.108 Hz, 1.047], [0.234 Hz, 1.069], [0.345 Hz, 1.084], [0.508 Hz, 1.101], [1.09 Hz, 1.135], [1.37 Hz, 1.143],
      [1.69 Hz, 1.148], [1.97 Hz, 1.15], [2.42 Hz, 1.151]]
  - of: upper_crust_factor
    from: A separate calculation from the parameters of SMSIM and GMSS
    given: [model, f]
    within: 0.01 %
    rows: [[AB95-hard-rock, 60 Hz, 0.43438], [A04, 10 Hz, 0.953263]]
  - of: finite_fault_term
    from: A separate calculation from the parameters of SMSIM and GMSS, with a parabola that meets both lines
    given: M
    within: 0.01 %
    rows: [[5.5, 3.44667 km], [6, 5.61313 km], [7.5, 17.6635 km], [8, 23.3024 km]]
  - of: geometric_spreading
    from: A separate calculation from the parameters of SMSIM and GMSS
    with: {M: 5}
    given: [model, R]
    within: 0.01 %
    rows: [[AB95-hard-rock, 20 km, 0.05], [AB95-hard-rock, 200 km, 0.0115175], [SGD02, 20 km, 0.0378533],
      [SGD02, 200 km, 0.00504265], [A04, 20 km, 0.0203545], [A04, 200 km, 0.0038382], [BCA10d, 20 km, 0.05],
      [BCA10d, 200 km, 0.005], [BS11, 20 km, 0.05], [BS11, 200 km, 0.01], [AB14, 20 km, 0.0203545],
      [AB14, 200 km, 0.00309249]]
  - of: quality_factor
    from: A separate calculation from the parameters of SMSIM and GMSS
    given: [model, f]
    within: 0.01 %
    rows: [[AB95-hard-rock, 5 Hz, 1213.77], [SGD02, 5 Hz, 1356.57], [A04, 1 Hz, 1000], [A04, 5 Hz, 1494.59],
      [BCA10d, 5 Hz, 2850], [BS11, 5 Hz, 916.788], [AB14, 5 Hz, 1083.17]]
  - of: near_source_factor
    from: A separate calculation from the parameters of SMSIM and GMSS
    given: [model, R, f]
    within: 0.01 %
    rows: [[AB14, 1 km, 0.5 Hz, 1], [AB14, 5 km, 2 Hz, 1.18374], [AB14, 9.5 km, 0.5 Hz, 1.58212],
      [AB14, 10.5 km, 0.5 Hz, 1.58475], [AB14, 30 km, 2 Hz, 1.20389], [AB14, 48 km, 0.5 Hz, 1.03679],
      [AB14, 52 km, 0.5 Hz, 1], [A04, 20 km, 1 Hz, 1]]
  - of: two_corner_path_duration
    from: A separate calculation from the parameters of SMSIM and GMSS
    given: R
    within: 0.01 %
    rows: [[9.5 km, 0 s], [10.5 km, 0.08 s], [68 km, 9.28 s], [72 km, 9.54 s], [125 km, 7.95 s], [135 km, 8 s]]
  - of: single_corner_path_duration
    from: The table in SMSIM
    given: R
    rows: [[15 km, 2.6 s], [35 km, 17.5 s], [50 km, 25.1 s], [125 km, 25.1 s], [162.5 km, 26.8 s], [200 km, 28.5 s],
      [392 km, 46 s], [400 km, not-applicable]]
  - of: lower_corner_frequency
    from: A separate calculation from the parameters of SMSIM and GMSS
    with: {model: AB95-hard-rock}
    given: M
    within: 0.01 %
    rows: [[3.9, 5.34564 Hz], [4.1, 1.67764 Hz]]
  - of: source_shape
    from: A separate calculation from the parameters of SMSIM and GMSS
    with: {model: AB95-hard-rock, f: 3 Hz}
    given: M
    within: 0.01 %
    rows: [[3.9, 0.760485], [4.1, 0.610605]]
  - of: source_duration
    from: A separate calculation from the parameters of SMSIM and GMSS
    with: {model: A04}
    given: M
    within: 0.01 %
    rows: [[5, 0.406062 s]]

hazard:
  - of: [model_min_magnitude, model_min_distance, model_max_distance, model_min_period, model_max_period]
    from: The limits that pygmm declares, those of GMSS for AB95, and those of the USGS tables and the durations of SMSIM
    given: published_model
    rows: [[ASK14, 3, 0 km, 300 km, 0.01 s, 10 s], [CB14, 3.3, 0 km, 300 km, 0.01 s, 10 s],
      [CY14, 3.5, 0 km, 300 km, 0.01 s, 10 s], [I14, 5, 0 km, 150 km, 0.01 s, 10 s],
      [AB95-hard-rock, 4, 10 km, 500 km, 0.05 s, 2.0 s], [A04, 4, 0 km, 392 km, 0.01 s, 10 s]]
  - of: model_max_magnitude
    from: GMSS, and the USGS tables
    with: {model_family: point-source}
    given: published_model
    rows: [[AB95-hard-rock, 7.25], [A04, 8.2]]
  - of: [model_min_velocity, model_max_velocity]
    from: The limits that pygmm declares
    given: published_model
    rows: [[ASK14, 180 m/s, 1000 m/s], [BSSA14, 150 m/s, 1500 m/s], [CY14, 180 m/s, 1500 m/s],
      [I14, 450 m/s, 1200 m/s]]
  - of: active_max_magnitude
    from: The limits that pygmm declares
    with: {model_family: NGA-West2}
    given: [published_model, fault_mechanism]
    rows: [[ASK14, normal, 8.5], [BSSA14, reverse, 8.5], [BSSA14, normal, 7], [CY14, strike-slip, 8.5],
      [CB14, reverse, 8], [CB14, normal, 7.5], [CY14, normal, 8]]
  - of: bin_magnitude
    from: By hand
    given: [bin_lower_magnitude, bin_upper_magnitude]
    rows: [[5, 5.2, 5.1]]

ground-motions:
  - of: record_unit_size
    from: The definitions of the units
    with: {record_file: a.txt}
    given: record_unit
    rows: [[g, 9.80665 m/s^2], [m/s^2, 1 m/s^2], [cm/s^2, 0.01 m/s^2], [mm/s^2, 0.001 m/s^2], [in/s^2, 0.0254 m/s^2],
      [ft/s^2, 0.3048 m/s^2]]
  - of: entered_record_scale
    from: A record is not scaled unless the case says so
    rows: [[1]]
  - of: record_count
    from: By hand. A record shorter than 3 s is not counted on
    with: {record: [a, b], record_repeats: 0, record_kind: file}
    given: record_length
    rows: [[2.9 s, not-applicable], [3.1 s, 2]]
  - of: enough_records
    from: Lam et al. 2007 ask for four to six
    given: record_count
    rows: [[3, fail], [4, pass]]

site-response:
  - of: [rock_damping, effective_strain_ratio]
    from: The usual values of SHAKE and pystrata
    rows: [[1 %, 0.65]]
  - of: mean_effective_stress
    from: By hand, with K0 = 0.5
    given: vertical_effective_stress
    rows: [[90 kPa, 60 kPa]]
  - of: [reference_strain, least_soil_damping]
    from: A separate calculation from the equations of Darendeli 2001
    given: [plasticity_index, mean_effective_stress]
    within: 0.01 %
    rows: [[20, 405.3 kPa, 0.0894616 %, 0.709179 %]]
  - of: sublayer_count
    from: "By hand: a quarter of the shortest wavelength, which is 8 m"
    given: [layer_thickness, layer_velocity]
    rows: [[19 m, 200 m/s, 10]]
  - of: strain_limit
    from: The smaller of 1 % and the end of the curve
    with: {layer_curve: own, soil_curve: [own], soil_curve_strain: [[0.01 %, 3 %]]}
    rows: [[1 %]]
  - of: fitting_weight
    from: By hand
    given: [surface_period, borehole_period]
    rows: [[0.095 s, [0.2 s], 0], [0.105 s, [0.2 s], 1], [1.05 s, [0.2 s], 0], [1.55 s, [0.8 s], 1],
      [1.65 s, [0.8 s], 0]]
  - of: [surface_from, surface_to]
    from: By hand
    with: {bedrock_hazard: the bedrock spectrum}
    given: bedrock_row_period
    rows: [[[0.001 s, 20 s], 0.005 s, 10 s]]

stick-model:
  - of: profile_band
    from: Lumantarna et al. 2009, Table 2
    given: building_height
    rows: [[29 m, below 30 m], [31 m, 30 to 40 m], [39 m, 30 to 40 m], [41 m, 40 to 70 m], [69 m, 40 to 70 m],
      [71 m, above 70 m]]
  - of: profile_rigidity_ratio
    from: Lumantarna et al. 2009, Table 2
    with: {structural_system: walls, regular_in_elevation: true, profile_level: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}
    given: building_height
    rows: [[20 m, [1, 1, 1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]],
      [35 m, [1, 1, 1, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25, 0.25]],
      [50 m, [1, 1, 0.75, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25]],
      [80 m, [1, 1, 0.75, 0.75, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25]]]

spatial:
  - of: core_middle
    from: By hand. The middle is (2.6 − 0.2) / 2 from the middle of the web, towards the opening
    in: with/cores
    with: {core_x: 9 m, core_y: 5 m, core_depth: 2.6 m, core_thickness: 200 mm}
    given: core_opening
    rows: [[[+X], [10.2 m, 5 m]], [[-Y], [9 m, 3.8 m]]]
  - of: core_member_touches_floor
    from: By hand. A core 2 m wide touches a floor 10 m wide up to 6.3 m from its middle
    in: with/cores
    with: {floor_is_partial: true, slab_middle: 0 m, slab_length: 10 m, core_extent: 2 m, member_core: 1, core: [lift]}
    given: core_middle
    rows: [[6.25 m, true], [6.35 m, false]]

cores:
  - of: core_vertical_ratio
    from: "By hand: two 20 mm bars in 0.1 m²"
    with: {core_area: 0.1 m^2, placed_bar: [a, b]}
    given: placed_bar_diameter
    within: 0.01 %
    rows: [[[20 mm, 20 mm], 0.628319 %]]
  - of: core_bar_inset
    from: By hand
    given: core_thickness
    rows: [[200 mm, 45 mm], [80 mm, 40 mm]]
  - of: standard_crushing_strain
    from: AS 3600
    given: concrete_law_strain
    rows: [[[0, 0.004], 0.003]]
  - of: pure_bending_factor
    from: "By hand: 1.19 − 13 × 0.42 / 12, for ductile bars only"
    with: {neutral_axis_ratio: 0.42}
    given: steel_breaking_strain
    rows: [[0.049, 0.6], [0.051, 0.735]]
  - of: usual_flexure_factor
    from: By hand
    with: {balanced_load: 1000 kN, pure_bending_factor: 0.8}
    given: core_axial_load
    rows: [[570 kN, 0.61], [630 kN, 0.6]]
  - of: [concrete_shape_factor, concrete_decay_factor, concrete_peak_strain]
    from: A separate calculation of the curve of Popovics, as Thorenfeldt and Collins modified it
    given: [concrete_strength, concrete_modulus]
    within: 0.01 %
    rows: [[40 MPa, 32800 MPa, 3.15294, 1.31516, 0.00178595]]
  - of: concrete_decay_factor
    from: A separate calculation of the curve of Popovics, as Thorenfeldt and Collins modified it
    given: concrete_strength
    rows: [[15 MPa, 1]]
  - of: concrete_law_stress
    from: A separate calculation of the curve of Popovics, as Thorenfeldt and Collins modified it
    with: {concrete_law: default, concrete_strength: 40 MPa, concrete_modulus: 32800 MPa}
    given: concrete_law_strain
    within: 0.01 %
    rows: [[0.001, 30.5225 MPa], [0.003, 19.7184 MPa]]
  - of: concrete_law_strain
    from: "By hand: forty equal steps to a strain of 0.004"
    with: {concrete_law: default}
    given: concrete_point_number
    rows: [[41, 0.004]]
  - of: steel_ultimate_strain
    from: Class L bars, which are the least ductile
    rows: [[0.015]]
  - of: [steel_law_strain, steel_law_stress]
    from: By hand
    with: {steel_law: default, steel_yield_strain: 0.0025, steel_ultimate_strain: 0.05, steel_yield_strength: 500 MPa,
      steel_ultimate_strength: 540 MPa}
    given: steel_point_number
    rows: [[2, 0.0025, 500 MPa], [3, 0.05, 540 MPa]]
  - of: has_ductile_wall_rules
    from: AS 3600-2018, as public sources give it
    with: {core_strength_is_checked: true, concrete_standard: AS 3600-2018}
    given: wall_design_ductility
    rows: [[1, false], [1.05, true]]
  - of: ductile_bar_criterion
    from: AS 3600-2018, as public sources give it
    given: steel_breaking_strain
    rows: [[0.049, not-applicable], [0.051, pass]]
  - of: end_zone_length
    from: "By hand: the greater of 0.15 L and 1.5 t"
    with: {core_thickness: 200 mm}
    given: [core_flange, core_web]
    rows: [[3 m, 5 m, 450 mm], [1 m, 5 m, 300 mm], [200 mm, 5 m, 750 mm], [200 mm, 1 m, 300 mm]]
  - of: minimum_vertical_ratio
    from: AS 3600-2018, as public sources give it
    with: {has_ductile_wall_rules: false, concrete_strength: 100 MPa}
    given: [concrete_standard, core_axial_stress]
    rows: [[AS 3600-2009, 5 MPa, 0.15 %], [AS 3600-2018, 1.9 MPa, 0.15 %], [AS 3600-2018, 2.1 MPa, 0.25 %]]
  - of: core_hinge_minimum
    from: AS 3600-2018, as public sources give it
    with: {hinge_vertical_ratio: 1 %}
    given: least_vertical_ratio
    rows: [[0.49 %, fail], [0.51 %, pass]]
  - of: core_vertical_maximum
    from: AS 3600-2018, as public sources give it
    with: {steel_yield_strength: 500 MPa}
    given: core_vertical_ratio
    rows: [[3.1 %, pass], [3.3 %, fail]]
  - of: core_axial_stress_limit
    from: AS 3600-2018, as public sources give it
    with: {concrete_strength: 40 MPa}
    given: core_axial_stress
    rows: [[7.9 MPa, pass], [8.1 MPa, fail]]
  - of: shear_area
    from: "By hand: 0.8 L t, for the web or for both flanges"
    with: {shear_wall_length: 5 m, core_thickness: 200 mm}
    given: web_along_load
    rows: [[true, 0.8 m^2], [false, 1.6 m^2]]
  - of: concrete_shear_coefficient
    from: Cl 11.6, by hand
    given: shear_aspect_ratio
    rows: [[0.95, 0.4605], [1.05, 0.4395]]
  - of: core_shear_demand
    from: Cl 14.6.6, by hand
    with: {has_ductile_wall_rules: true, loaded_in_plane: true, core_design_shear: 100 kN, core_design_moment: 1000 kN*m,
      core_bending: major, displacement_factor: 2.6, bending: [major]}
    given: peak_moment
    rows: [[1250 kN*m, 200 kN], [500 kN*m, 100 kN]]
