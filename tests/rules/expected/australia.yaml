as1170.4-site:
  - of: listed_hazard_factor
    from: Table 3.2 of the 2007 edition as public sources give it, and further places from Geoscience Australia
    given: location
    rows: [
      [Adelaide, 0.10], [Albany, 0.08], [Albury/Wodonga, 0.09], [Alice Springs, 0.08], [Ballarat, 0.08],
      [Ballidu, 0.15], [Bathurst, 0.08], [Bendigo, 0.09], [Brisbane, 0.05], [Broken Hill, 0.05], [Broome, 0.12],
      [Bunbury, 0.09], [Bundaberg, 0.11], [Burnie, 0.07], [Busselton, 0.09], [Cairns, 0.06], [Camden, 0.09],
      [Canberra, 0.08], [Carnarvon, 0.09], [Christmas Island, 0.15], [Cocos Islands, 0.08],
      [Coffs Harbour, 0.05], [Coolgardie, 0.06], [Cooma, 0.08], [Corrigin, 0.14], [Corryong, 0.10],
      [Cunderdin, 0.22], [Dampier, 0.12], [Darwin, 0.09], [Denham, 0.09], [Derby, 0.09], [Dowerin, 0.20],
      [Dubbo, 0.08], [Esperance, 0.09], [Exmouth, 0.11], [Frankston, 0.09], [Gawler, 0.10], [Geelong, 0.10],
      [Geraldton, 0.09], [Gippsland, 0.10], [Gladstone, 0.09], [Gold Coast, 0.05], [Goomalling, 0.16],
      [Gosford, 0.09], [Goulburn, 0.09], [Grafton, 0.05], [Hawker, 0.14], [Heard Island, 0.10],
      [Heyfield, 0.10], [Hobart, 0.03], [Jamestown, 0.12], [Jindabyne, 0.09], [Kalgoorlie, 0.07],
      [Karratha, 0.12], [Katoomba, 0.09], [Kellerberrin, 0.14], [Kimba, 0.08], [Kununurra, 0.09],
      [Latrobe Valley, 0.10], [Launceston, 0.04], [Leigh Creek, 0.11], [Leongatha, 0.10], [Lismore, 0.05],
      [Lord Howe Island, 0.06], [Lorne, 0.10], [Mackay, 0.07], [Macquarie Island, 0.60], [Maitland, 0.10],
      [Marble Bar, 0.13], [Margaret River, 0.09], [Meckering, 0.20], [Melbourne, 0.08], [Mittagong, 0.09],
      [Morisset, 0.10], [Morwell, 0.11], [Mount Barker, 0.10], [Mount Gambier, 0.09], [Murray Bridge, 0.08],
      [Newcastle, 0.11], [Newman, 0.07], [Noosa, 0.08], [Norfolk Island, 0.08], [Northam, 0.14], [Onslow, 0.11],
      [Orange, 0.08], [Pakenham, 0.09], [Penrith, 0.08], [Perth, 0.09], [Peterborough, 0.12],
      [Port Augusta, 0.11], [Port Hedland, 0.12], [Port Lincoln, 0.10], [Port Macquarie, 0.06],
      [Port Pirie, 0.10], [Robe, 0.10], [Rockhampton, 0.08], [Sale, 0.10], [Shepparton, 0.09], [Sydney, 0.08],
      [Tamworth, 0.07], [Taree, 0.08], [Tennant Creek, 0.13], [Toowoomba, 0.06], [Townsville, 0.07],
      [Tweed Heads, 0.05], [Uluru, 0.08], [Victor Harbor, 0.10], [Wagga Wagga, 0.09], [Wangaratta, 0.09],
      [Warragul, 0.09], [Warrnambool, 0.09], [Whyalla, 0.09], [Wickepin, 0.15], [Wivenhoe, 0.06],
      [Wollongong, 0.09], [Wongan Hills, 0.15], [Woomera, 0.08], [Wyndham, 0.09], [Wyong, 0.10], [York, 0.14],
      [Yulara, 0.09]]
  - of: return_period_for_importance
    from: NCC Table B1D3b, as public sources give it
    given: importance_level
    rows: [[1, 250 yr], [2, 500 yr], [3, 1000 yr], [4, 1500 yr]]
  - {of: return_period_below_ordinary, from: By hand, given: return_period, rows: [[250 yr, true], [500 yr, false]]}

as1170.4-probability:
  - of: listed_probability_factor
    from: Table 3.1, as public sources give it
    given: T_R
    rows: [[20 yr, 0.2], [25 yr, 0.25], [50 yr, 0.35], [100 yr, 0.5], [200 yr, 0.7], [250 yr, 0.75], [500 yr, 1],
      [800 yr, 1.25], [1000 yr, 1.3], [1500 yr, 1.5], [2000 yr, 1.7], [2500 yr, 1.8]]

as1170.4-2018:
  - of: tabulated_minimum_hazard
    from: Table 3.3, as public sources give it. A return period between two rows takes the later one
    given: T_R
    rows: [[500 yr, 0.08], [510 yr, 0.1], [1000 yr, 0.1], [1010 yr, 0.12], [1500 yr, 0.12], [1510 yr, 0.14],
      [2000 yr, 0.14], [2010 yr, 0.15], [2500 yr, 0.15], [2510 yr, not-applicable]]
  - {of: minimum_hazard, from: Table 3.3, given: return_period, rows: [[250 yr, 0.08], [500 yr, 0.08], [800 yr, 0.1]]}

as1170.4-2007:
  - of: [low_hazard_limit, middle_hazard_limit]
    from: &two_one Table 2.1, as public sources give it
    given: site_class
    rows: [[Ae, 0.14, 0.21], [Be, 0.11, 0.17], [Ce, 0.08, 0.12], [De, 0.05, 0.08], [Ee, 0.05, 0.08]]
  - of: least_design_category
    from: *two_one
    given: [importance_level, hazard_band, building_height]
    rows: [[2, low, 11.5 m, I], [2, low, 12 m, I], [2, low, 12.5 m, II], [2, low, 49 m, II], [2, low, 50 m, III],
      [2, middle, 11.5 m, II], [2, middle, 12 m, II], [2, middle, 12.5 m, II], [2, middle, 49 m, II],
      [2, middle, 50 m, III], [2, high, 24 m, II], [2, high, 25 m, III], [3, low, 5 m, II], [3, low, 49 m, II],
      [3, middle, 50 m, III], [3, high, 24 m, II], [3, high, 25 m, III], [4, low, 11.5 m, II], [4, middle, 12 m, III],
      [4, high, 12.5 m, III]]
  - of: [tabulated_ductility]
    from: Table 6.5(A), from published notes on AS 4100 and AS 3600. Timber and masonry were not checked against any source
    given: [structural_system, detailing]
    rows: [[steel-moment-frame, full, 4], [eccentrically-braced-steel-frame, full, 4], [steel-moment-frame, moderate, 3],
      [concentrically-braced-steel-frame, moderate, 3], [steel-moment-frame, limited, 2],
      [concentrically-braced-steel-frame, limited, 2], [concrete-moment-frame, full, 4], [walls, full, 4],
      [concrete-moment-frame, moderate, 3], [walls, moderate, 3], [wall-frame, limited, 2], [walls, non-ductile, 1],
      [timber, shear-walls, 3], [timber, limited, 2], [masonry, close-spaced-reinforced, 2],
      [masonry, wide-spaced-reinforced, 1.5], [masonry, unreinforced, 1.25], [masonry, non-ductile, 1],
      [other, non-ductile, 1]]
  - of: tabulated_performance_factor
    from: Table 6.5(A)
    given: ductility
    rows: [[1, 0.77], [1.9, 0.77], [2, 0.77], [2.1, 0.77], [2.9, 0.77], [3, 0.67], [4, 0.67]]
  - of: [dynamic_shape_factor, static_shape_factor]
    from: The equations of Table 6.4, by hand
    given: [site_class, T]
    within: 0.01 %
    rows:
      - [Ae, 0.095 s, 2.2725, 2.35]
      - [Ae, 0.105 s, 2.35, 2.35]
      - [Ae, 1.45 s, 0.48552, 0.48552]
      - [Ae, 1.55 s, 0.43954, 0.43954]
      - [Be, 0.05 s, 1.97, 2.94]
      - [Be, 1 s, 0.88, 0.88]
      - [Be, 2 s, 0.33, 0.33]
      - [Ce, 0.05 s, 2.49, 3.68]
      - [Ce, 1 s, 1.25, 1.25]
      - [Ce, 2 s, 0.4685, 0.4685]
      - [De, 0.05 s, 2.39, 3.68]
      - [De, 1 s, 1.98, 1.98]
      - [De, 2 s, 0.7425, 0.7425]
      - [Ee, 0.05 s, 2.39, 3.68]
      - [Ee, 1 s, 3.08, 3.08]
      - [Ee, 2 s, 1.155, 1.155]
  - of: second_order_factor
    from: 0.9 / (1 − θ), by hand
    given: greatest_stability_coefficient
    within: 0.01 %
    rows: [[0.095, 1], [0.105, 1.00559], [0.195, 1.11801], [0.205, not-applicable]]
  - of: amplified_drift_ratio
    from: By hand. Past θ = 0.2, only a drift that already fails has a value
    given: [greatest_stability_coefficient, storey_drift_ratio]
    within: 0.01 %
    rows: [[0.19, 1.8 %, 2 %], [0.205, 1.8 %, 1.8 %], [0.205, 1 %, not-applicable]]
  - of: required_separation
    from: 1 % of the height, above 15 m in category II
    with: {design_category: II}
    given: building_height
    rows: [[15 m, not-applicable], [15.5 m, 155 mm]]
  - {of: [rock_plateau_start, rock_second_corner], from: Table 6.4, rows: [[0.1 s, 1.5 s]]}
  - of: building_within_period_scope
    from: By hand. Up to 120 m no formula period passes 5 s, so only a given period is asked about
    given: [building_height, period]
    rows: [[115 m, 6 s, true], [125 m, 6 s, false]]
  - of: building_within_period_scope
    from: By hand
    given: [building_height, given_period]
    with: {period: 4 s}
    rows: [[115 m, 6 s, false], [125 m, 6 s, true]]
  - of: part_height_coefficient
    from: Cl 8.3, by hand
    given: building_height
    rows: [[11.5 m, 0.17 1/m], [12.5 m, 0.16 1/m]]
  - of: part_importance_factor
    from: Section 8, not checked against any source
    with: {part: [parapet]}
    given: [importance_level, part_is_critical]
    rows: [[3, false, 1], [3, true, 1.5], [4, false, 1.5]]
  - {of: part_amplification_factor, from: Section 8, given: part_is_spring_mounted, rows: [[true, 2.5], [false, 1]]}
  - {of: part_ductility_factor, from: Section 8, given: part_is_brittle, rows: [[true, 1], [false, 2.5]]}
  - of: part_force
    from: A tenth of the weight, in category I
    with: {design_category: I, building_within_period_scope: true}
    given: part_weight
    rows: [[30 kN, 3 kN]]
  - of: period_coefficient
    from: Cl 6.2.3, as public sources give it
    given: structural_system
    rows: [[steel-moment-frame, 0.11], [concrete-moment-frame, 0.075], [eccentrically-braced-steel-frame, 0.06],
      [walls, 0.05], [masonry, 0.05]]
  - of: base_shear_floor
    from: "By hand, at the spectrum's last period: 0.8 × 0.1 × (1.32 / 25) × 0.77 / 2 × 100 000 kN"
    with: {site_class: Be, design_hazard: 0.1, ductility: 2, performance_factor: 0.77, seismic_weight: 100000 kN}
    given: formula_period
    rows: [[6 s, 162.624 kN]]
  - of: distribution_exponent_at
    from: Cl 6.3, by hand
    given: T
    rows: [[0.48 s, 1], [0.52 s, 1.01], [2.4 s, 1.95], [2.6 s, 2]]
  - {of: [accidental_eccentricity, orthogonal_factor], from: "Cl 6.6, 5.4.2.1", given: width_across_load, rows: [[24 m, 2.4 m, 0.3]]}

as1170.4-lam2007:
  - of: [acceleration_site_factor, velocity_site_factor]
    from: Lam et al. 2007, Table 1
    given: site_class
    rows: [[Ae, 0.8, 0.8], [Be, 1, 1], [Ce, 1.25, 1.4], [De, 1.25, 2.25], [Ee, 1.25, 3.5]]
  - {of: modal_displacement_factor, from: The spectrum is elastic, rows: [[1]]}

boreholes:
  - of: very_soft_layer
    from: Class Ee has N below 6
    with: {layer_velocity: 200 m/s, spt_blows: 6}
    given: spt_n
    rows: [[5.8, true], [6, false]]
  - of: suggested_site_class
    from: Section 4, by hand
    with: {reaches_rock: [true], soil_depth: [20 m]}
    given: [very_soft_thickness, longest_site_period]
    rows: [[10.5 m, 0.62 s, Ee], [9.5 m, 0.62 s, De], [9.5 m, 0.58 s, Ce]]
  - of: suggested_site_class
    from: Section 4, by hand
    with: {reaches_rock: [true], soil_depth: [2 m], very_soft_thickness: 0 m}
    given: longest_site_period
    rows: [[0.58 s, Be], [0.62 s, De]]
  - of: ground_is_very_soft
    from: Section 4
    with: {has_boreholes: true}
    given: very_soft_thickness
    rows: [[9.5 m, false], [10.5 m, true]]
  - of: ground_is_deep
    from: Section 4
    with: {has_boreholes: true}
    given: borehole_period
    rows: [[[0.58 s], false], [[0.62 s], true]]
  - of: firmest_possible_class
    from: Up to 3 m of soil may lie on rock
    with: {has_boreholes: true, ground_is_very_soft: false, ground_is_deep: false}
    given: soil_depth
    rows: [[[2.9 m], Ae], [[3.1 m], Ce]]

corrected-counts:
  - {of: spt_energy_factor, from: A field count is not corrected, rows: [[1]]}

plain-design:
  - {of: p_delta, from: By hand, given: stability_coefficient, rows: [[0.098, pass], [0.102, not-shown]]}
