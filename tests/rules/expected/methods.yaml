shared:
  - of: stiffness_over_next
    from: Where the storeys cannot be compared, they count as equal
    with: {relative_flexibility: [0 mm]}
    rows: [[1]]
  - of: elastic_displacement
    from: By hand. On class Be, Ch(2 s) is 1.32 / 2², so the displacement is 0.08 × 0.33 × 9806.65 / π² mm
    under: as1170.4-2007
    with: {site_hazard: 0.08, site_class: Be}
    given: T
    within: 0.01 %
    rows: [[2 s, 26.232 mm]]

minimum-lam2016:
  - {of: [longest_spectrum_period, minimum_reduction_factor], from: The range of AS 1170.4 and no reduction, rows: [[5 s, 1]]}
  - {of: period, from: The end of the plateau in Lam et al. 2016, with: {direction: [X]}, rows: [[0.3 s]]}

minimum-spectrum:
  - of: minimum_acceleration
    from: Lam et al. 2016, Eqs 6 and 7, by hand
    given: [T_R, T]
    rows: [[2475 yr, 0.29 s, 0.25 g], [2475 yr, 0.3125 s, 0.24 g], [475 yr, 0.29 s, 0.175 g], [475 yr, 0.3125 s, 0.168 g]]
  - of: site_shows_soil
    in: boreholes
    from: The rock of Looi et al. 2015 has a period below 0.15 s
    with: {site_period_is_bounded_only: false}
    given: site_period
    rows: [[0.145 s, false], [0.155 s, true]]

minimum-hazard:
  - of: level_of_return_period
    from: By hand
    given: T_R
    rows: [[490 yr, ordinary], [510 yr, intermediate], [2450 yr, intermediate], [2475 yr, rare], [2500 yr, rare],
      [2510 yr, not-applicable]]
  - {of: compared_return_period, from: Lam et al. 2016, given: rock_hazard_level, rows: [[ordinary, 475 yr], [rare, 2475 yr]]}

site-specific:
  - {of: spectrum_reduction_factor, from: No reduction unless the case gives one, rows: [[1]]}
  - of: tabulated_as_acceleration
    from: "By hand: 2π × 0.1"
    with: {tabulated_quantity: velocity, tabulated_period: 1 s, tabulated_velocity: 100 mm/s}
    within: 0.01 %
    rows: [[0.62832 m/s^2]]
  - {of: rock_plateau_start, from: By hand, given: shortest_spectrum_period, rows: [[0 s, 0.1 s], [0.2 s, 0.2 s]]}
  - of: minimum_range_covered
    from: By hand
    given: [shortest_spectrum_period, longest_spectrum_period]
    rows: [[0.29 s, 1.02 s, pass], [0.31 s, 2 s, not-applicable], [0.1 s, 0.98 s, not-applicable]]

modal:
  - {of: enough_modes, from: 90 % of the mass, given: included_mass_ratio, rows: [[0.89, fail], [0.91, pass]]}
  - of: combination_permitted
    from: Modes are independent where their periods differ by 10 %
    with: {modal_combination: SRSS}
    given: closest_period_ratio
    rows: [[0.89, pass], [0.91, fail]]
  - of: mode_displacement
    from: "By hand: 1 / 4π²"
    with: {mode_acceleration: 1 m/s^2, modal_period: 1 s}
    within: 0.01 %
    rows: [[25.3303 mm]]

records:
  - {of: common_scale, from: Records are never scaled down, given: spectrum_lift, rows: [[0.8, 1], [1.3, 1.3]]}
  - {of: record_scale, from: By hand, with: {record_scaling: as-given, records_at: bedrock}, rows: [[1]]}

tall-drift:
  - of: peak_roof_displacement
    from: Lumantarna et al. 2009, by hand
    with: {uses_modal_periods: true, first_mode_displacement: 40 mm}
    rows: [[60 mm]]

time-history:
  - {of: history_damping, from: The damping of the codes' spectra, rows: [[5 %]]}

drift:
  - of: [holds_at_model_period, holds_in_other_model]
    from: By hand. A model that moves less than the one checked changes nothing
    under: as1170.4-2007
    with: {model_shear_ratio: 0.5, other_model_drift_ratio: 0.5, greatest_stability_coefficient: 0.05, storey: [L1]}
    given: storey_drift_ratio
    rows: [[1.45 %, true, true], [1.55 %, false, false]]
  - of: [holds_at_model_period, holds_in_other_model]
    from: By hand. Nor does it change the deflection that is compared with the distance to the boundary
    under: en1998-1
    with: {model_shear_ratio: 0.5, other_model_drift_ratio: 0.5, stability_coefficient: 0.05, storey: [L1],
      direction: [X], storey_drift_ratio: 0.1 %, importance_class: II, boundary_distance: 100 mm}
    given: design_deflection
    rows: [[95 mm, true, true], [105 mm, false, false]]
