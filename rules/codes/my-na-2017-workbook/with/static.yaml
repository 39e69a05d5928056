site_base_shear:
  title: Base shear under the spectrum of the site's own data
  symbol: F_site
  unit: kN
  formula: base_shear
  given:
    soil_factor: site_soil_factor
    corner_period_b: site_plateau_start
    corner_period_c: site_plateau_end
    corner_period_d: site_second_corner
  source: &lower
    document: en1998-1
    at: Eq. 4.5
    evidence: derived
    basis: A spectrum that is nowhere lower can still give less, because its longer plateau brings in the correction λ.

ground_type_lowers_base_shear:
  title: the ground type gives a lower base shear than the site's own data
  qualification: departure
  concerns: [base_shear]
  when: ground_type_is_compared and site_spectrum_ratio >= 1 and base_shear < site_base_shear
  say: >-
    Ground type {ground_type} of a {deposit} deposit gives a base shear of {base_shear}. The boreholes or the site period
    give type {site_ground_type} of a {site_deposit} deposit, and a base shear of {site_base_shear}.
  source: *lower
  examples:
    - given: &compared {ground_type_is_compared: true, site_spectrum_ratio: 1, base_shear: 99 kN, site_base_shear: 100 kN}
      expect: true
      from: Below
    - {given: {<<: *compared, base_shear: 100 kN}, expect: false, from: Equal}
    - {given: {<<: *compared, site_spectrum_ratio: 0.99}, expect: false, from: The other departure says so}
