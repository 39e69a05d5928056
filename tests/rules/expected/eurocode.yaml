en1998-1:
  - of: [soil_factor, corner_period_b, corner_period_c, corner_period_d]
    from: Tables 3.2 and 3.3, as streng and EzGM give them
    given: [ground_type, spectrum_type]
    rows:
      - [A, 1, 1, 0.15 s, 0.4 s, 2 s]
      - [A, 2, 1, 0.05 s, 0.25 s, 1.2 s]
      - [B, 1, 1.2, 0.15 s, 0.5 s, 2 s]
      - [B, 2, 1.35, 0.05 s, 0.25 s, 1.2 s]
      - [C, 1, 1.15, 0.2 s, 0.6 s, 2 s]
      - [C, 2, 1.5, 0.1 s, 0.25 s, 1.2 s]
      - [D, 1, 1.35, 0.2 s, 0.8 s, 2 s]
      - [D, 2, 1.8, 0.1 s, 0.3 s, 1.2 s]
      - [E, 1, 1.4, 0.15 s, 0.5 s, 2 s]
      - [E, 2, 1.6, 0.05 s, 0.25 s, 1.2 s]
  - of: class_importance_factor
    from: Table 4.3, as eurocodepy gives it
    given: importance_class
    rows: [[I, 0.8], [II, 1], [III, 1.2], [IV, 1.4]]
  - of: regular_overstrength_ratio
    from: 5.2.2.2(5). Only the multi-bay frame was checked against a source
    given: [ductile_system, storey]
    rows: [[multi-bay-frame, [L1], 1.1], [one-bay-frame, [L1], 1.1], [frame-equivalent-dual, [L1], 1.1],
      [multi-bay-frame, [L1, L2], 1.3], [one-bay-frame, [L1, L2], 1.2], [frame-equivalent-dual, [L1, L2], 1.3],
      [coupled-walls, [L1], 1.2], [uncoupled-walls, [L1], 1.1], [inverted-pendulum, [L1], 1]]
  - of: basic_behaviour_factor
    from: Table 5.1, by hand
    with: {overstrength_ratio: 1.2}
    given: [concrete_type, ductility_class]
    rows: [[frame or dual, DCM, 3.6], [frame or dual, DCH, 5.4], [uncoupled walls, DCM, 3], [uncoupled walls, DCH, 4.8],
      [torsionally flexible, DCM, 2], [torsionally flexible, DCH, 3], [inverted pendulum, DCM, 1.5],
      [inverted pendulum, DCH, 2]]
  - of: wall_failure_factor
    from: (1 + α0) / 3, kept between 0.5 and 1
    with: {ductile_system: uncoupled-walls}
    given: wall_aspect_ratio
    rows: [[0.2, 0.5], [1.4, 0.8], [5, 1]]
  - of: steel_behaviour_factor
    from: Table 6.2. Only the moment frame was checked against a source
    given: ductile_system
    rows: [[steel-moment-frame, 4], [steel-eccentric-bracing, 4], [steel-diagonal-bracing, 4], [steel-v-bracing, 2]]
  - of: behaviour_factor
    from: 4.2.3.1(7), by hand
    given: [reference_behaviour_factor, elevation_regularity]
    rows: [[1.45, pass, 1.45], [1.55, pass, 1.55], [1.45, fail, 1.45], [1.55, fail, 1.5], [1.85, fail, 1.5], [1.9, fail, 1.52]]
  - of: upper_velocity
    from: "By hand: 30 / (10 / 200 + 20 / 800)"
    with: {upper_layer_thickness: [10 m], layer_velocity: [200 m/s], upper_soil_depth: 10 m}
    rows: [[400 m/s]]
  - of: [profile_ground_type, cover_is_soft]
    from: Table 3.1
    with: {classed_by_count: true}
    given: upper_blow_count
    rows: [[14.5, D, true], [15.5, C, true], [49, C, true], [51, B, false]]
  - of: profile_ground_type
    from: Table 3.1
    with: {classed_by_count: false}
    given: upper_velocity
    rows: [[175 m/s, D], [185 m/s, C], [355 m/s, C], [365 m/s, B], [790 m/s, B], [810 m/s, A]]
  - of: cover_is_soft
    from: Table 3.1
    with: {classed_by_count: false}
    given: average_velocity
    rows: [[355 m/s, true], [365 m/s, false]]
  - of: logged_ground_type
    from: Table 3.1
    with: {profile_ground_type: C}
    given: [reaches_rock, soil_depth, cover_is_soft]
    rows: [[true, 4.9 m, true, A], [true, 4.9 m, false, A], [true, 5.1 m, true, E], [true, 5.1 m, false, C],
      [true, 19.5 m, true, E], [true, 19.5 m, false, C], [true, 20.5 m, true, C], [true, 20.5 m, false, C],
      [false, 29 m, true, unknown], [false, 31 m, true, C]]
  - of: second_order_factor
    from: 1 / (1 − θ), by hand
    given: stability_coefficient
    within: 0.01 %
    rows: [[0.095, 1], [0.105, 1.11732], [0.195, 1.24224], [0.205, not-applicable]]
  - of: mass_correction
    in: mezzanine
    from: 4.3.3.2.2(1)
    with: {corner_period_c: 0.5 s}
    given: [T, full_floor_count]
    rows: [[0.98 s, 3, 0.85], [1.02 s, 3, 1], [0.5 s, 2, 1]]
  - of: rock_hazard_level
    from: Importance factors of 1 and 1.5 stand for 475 and 2475 years
    given: importance_factor
    rows: [[0.95, ordinary], [1.05, intermediate], [1.45, intermediate], [1.55, rare]]
  - of: enough_modes
    from: 4.3.3.3.1(3)
    given: [included_mass_ratio, largest_omitted_mass_ratio]
    rows: [[0.91, 0.049, pass], [0.91, 0.051, fail], [0.89, 0.01, fail]]
  - of: combination_permitted
    from: 4.3.3.3.2
    with: {modal_combination: SRSS}
    given: closest_period_ratio
    rows: [[0.89, pass], [0.91, fail]]
  - {of: part_behaviour_factor, from: Table 4.4, given: part_kind, rows: [[parapet, 1], [wall, 2]]}
  - {of: part_behaviour_factor, from: A part of no stated kind takes the lower value, rows: [[1]]}
  - {of: enough_records, from: 3.2.3.1.2(4), given: record_count, rows: [[2, fail], [3, pass]]}
  - of: common_scale
    from: Records are never scaled down
    with: {spectrum_lift: 0.5, target_peak: 0.1 g, fitted_scale: [1], surface_peak: [0.2 g]}
    rows: [[1]]
  - of: period_coefficient
    from: 4.3.3.2.2(3), as public sources give it
    given: structural_system
    rows: [[steel-moment-frame, 0.085], [concrete-moment-frame, 0.075], [eccentrically-braced-steel-frame, 0.075],
      [wall-frame, 0.05], [walls, 0.05]]
  - {of: orthogonal_factor, from: 4.3.3.5.1, rows: [[0.3]]}

my-na-2015-draft:
  - of: [regional_acceleration, regional_displacement, rock_slope, flexible_soil_slope]
    from: Looi et al. 2015
    given: region
    rows: [[Peninsular, 0.1 g, 24 mm, 10 mm/s, 0 mm/s], [Sarawak, 0.1 g, 24 mm, 0 mm/s, 0 mm/s],
      [Sabah, 0.18 g, 42 mm, 60 mm/s, 40 mm/s]]
  - &importance
    of: class_importance_factor
    from: Class IV is from Looi et al. 2015, and the others are the Eurocode's
    given: importance_class
    rows: [[I, 0.8], [II, 1], [III, 1.2], [IV, 1.5]]
  - of: [corner_period_b, corner_period_c, corner_period_d]
    from: Looi et al. 2015, and the Eurocode's Type 1 ground D
    with: {site_period: 0.6 s}
    given: ground_type
    rows: [[R, 0.1 s, 0.3 s, 1.25 s], [FS, 0.1 s, 0.72 s, 0.9 s], [D, 0.2 s, 0.8 s, 2 s]]
  - of: soil_factor
    from: By hand, as the plateau over 2.5 a_g, and at least 1
    with: {ground_acceleration: 0.1 g}
    given: [ground_type, peak_acceleration_demand]
    rows: [[SS, 0.4 g, 1.6], [R, 0.2 g, 1], [D, 0.2 g, 1.35]]
  - of: rock_displacement_at_corner
    from: By hand, from Looi et al. 2015
    with: {region: Sabah}
    given: corner_period_d
    rows: [[1.2 s, 40.32 mm], [1.3 s, 45 mm]]
  - of: corner_displacement
    from: "By hand: 2.5 × 1 × 1.35 × 0.8 × 2 / 4π²"
    with: {ground_type: D, ground_acceleration: 1 m/s^2}
    within: 0.01 %
    rows: [[136.784 mm]]
  - of: [elastic_displacement, design_acceleration]
    from: "By hand, on the Eurocode's rising branch: 1.35 × 1.75 × (0.1 / 2π)², and 1.35 × (1/3 + 2.5/3)"
    with: {ground_type: D, ground_acceleration: 1 m/s^2, behaviour_factor: 1.5}
    given: T
    within: 0.01 %
    rows: [[0.1 s, 0.598428 mm, 1.575 m/s^2]]
  - &reduction {of: damage_reduction_factor, from: The greater of the Eurocode's two values, rows: [[0.5]]}
  - {of: mass_correction, in: mezzanine, from: Looi et al. 2015, given: [T, full_floor_count], rows: [[1 s, 2, 1], [1 s, 3, 0.8]]}

my-na-2017: [*importance, *reduction]

my-na-2017-workbook:
  - of: shallow_softness
    from: The types in the order of their stiffness
    given: log_shallow_type
    rows: [[A, 1], [B, 2], [C, 3], [E, 4], [D, 5]]
  - of: site_spectrum_ratio
    from: By hand, for a spectrum that is wider than the site's on both sides
    with: {soil_factor: 1.2, corner_period_b: 0.05 s, corner_period_c: 0.6 s, corner_period_d: 2 s, site_soil_factor: 1.5,
      site_plateau_start: 0.1 s, site_plateau_end: 0.4 s, site_second_corner: 2 s}
    rows: [[0.8]]

regularity:
  - of: eccentricity_criterion
    from: Eq. 4.1a
    with: {torsional_radius: 10 m}
    given: structural_eccentricity
    rows: [[-2.9 m, pass], [3.1 m, fail]]
  - of: setback_limit
    from: 4.2.3.3(5)
    with: {building_height: 100 m, storey_height: 4 m, setback_ratio: 30 %, storey: [L1]}
    given: floor_elevation
    rows: [[18.5 m, 50 %], [19.5 m, 20 %]]
  - {of: face_setback_criterion, from: 4.2.3.3(5), given: face_setback_ratio, rows: [[9.8 %, pass], [10.2 %, fail]]}
  - {of: total_setback_criterion, from: 4.2.3.3(5), given: total_setback_ratio, rows: [[29 %, pass], [31 %, fail]]}
  - of: enlarged_base_criterion
    from: 4.2.3.3(5)
    with: {storey: [L1], setback_limit: 50 %, base_carries_tower_shear: false}
    given: setback_ratio
    rows: [[19.5 %, pass], [20.5 %, fail]]
