very_soft_layer:
  title: Very soft layer
  type: boolean
  formula: >-
    layer_velocity <= 150 m/s or (given(spt_blows) and spt_n < 6)
    or (given(undrained_strength) and undrained_strength < 12.5 kPa)
  source: &unchecked {document: as1170.4, at: Section 4, evidence: unverified}
  examples:
    - given: {layer_velocity: [150 m/s, 151 m/s, 170 m/s, 170 m/s], spt_blows: [9, 9, 5, 6]}
      expect: [true, false, true, false]
      from: Both sides of each limit
    - given: {layer_velocity: [160 m/s, 160 m/s], undrained_strength: [12.4 kPa, 12.5 kPa]}
      expect: [true, false]
      from: Both sides of the limit

very_soft_layer_thickness:
  title: Very soft soil in the layer
  symbol: d_soft,i
  unit: m
  branches:
    - {when: very_soft_layer, formula: layer_thickness}
    - {when: otherwise, formula: 0 m}
  source: *unchecked

very_soft_thickness:
  title: Greatest thickness of very soft soil in a borehole
  symbol: H_soft
  unit: m
  formula: largest(sum(very_soft_layer_thickness, layer), borehole)
  source: *unchecked

longest_site_period:
  title: Longest site period found
  symbol: T_S,max
  unit: s
  formula: max(site_period, largest(borehole_period, borehole))
  source:
    document: as1170.4
    at: Section 4
    evidence: derived
    basis: We know of no rule in the standard for averaging boreholes, so the softest governs.

suggested_site_class:
  title: Site sub-soil class suggested by the boreholes
  type: text
  where: {H_soft: very_soft_thickness, H: soil_depth, T: longest_site_period}
  valid:
    - when: all(reaches_rock, borehole)
      else: A log does not reach rock, so the boreholes suggest no site class. Give site_class.
  branches:
    - {when: H_soft > 10 m, label: very soft soil, formula: "'Ee'"}
    - {when: H_soft <= 10 m and T > 0.6 s, label: deep or soft soil, formula: "'De'"}
    - {when: "T <= 0.6 s and largest(H, borehole) <= 3 m", label: rock, formula: "'Be'"}
    - {when: otherwise, label: shallow soil, formula: "'Ce'"}
  source: *unchecked
  warn:
    - when: suggested_site_class in ('Be', 'Ce', 'De', 'Ee')
      say: The site class is suggested from the boreholes, by unverified criteria. Confirm it with the geotechnical engineer.
    - when: suggested_site_class == 'Ce' and T >= 0.9 * 0.6 s
      say: The site period is within 10 % of the 0.6 s limit between classes Ce and De. Check class De too.
  assumptions: >-
    The rock under each log is at least that of class Be. Class Ae needs tests of the rock, so it is never suggested.
    The site period, not the standard's table of soil depths, separates Ce from De.
  examples:
    - {given: {<<: &site {borehole: [BH1], reaches_rock: true, soil_depth: 30 m, very_soft_thickness: 10 m}, longest_site_period: 0.6 s}, expect: Ce, from: On both limits}
    - {given: {<<: *site, longest_site_period: 0.601 s}, expect: De, from: Past the limit}
    - {given: {<<: *site, longest_site_period: 0.5 s, very_soft_thickness: 10.1 m}, expect: Ee, from: Past the limit}
    - {given: {<<: *site, longest_site_period: 0.1 s, very_soft_thickness: 0 m, soil_depth: 3 m}, expect: Be, from: On the limit}
    - {given: {<<: *site, longest_site_period: 0.1 s, very_soft_thickness: 0 m, soil_depth: 3.1 m}, expect: Ce, from: Past the limit}
    - {given: {<<: *site, longest_site_period: 0.5 s, reaches_rock: false}, expect: not-applicable, from: A lower bound}

ground_is_very_soft:
  title: A log shows over 10 m of very soft soil
  type: boolean
  formula: has_boreholes and very_soft_thickness > 10 m
  source: *unchecked

ground_is_deep:
  title: A site period is over 0.6 s
  type: boolean
  formula: (given(site_period) and site_period > 0.6 s) or (has_boreholes and any(borehole_period > 0.6 s, borehole))
  source: *unchecked

firmest_possible_class:
  title: Firmest site sub-soil class that the ground allows
  type: text
  branches:
    - {when: ground_is_very_soft, formula: "'Ee'"}
    - {when: ground_is_deep and not ground_is_very_soft, formula: "'De'"}
    - when: has_boreholes and any(soil_depth > 3 m, borehole) and not (ground_is_deep or ground_is_very_soft)
      formula: "'Ce'"
    - {when: otherwise, formula: "'Ae'"}
  source: *unchecked
  notes: It is used only to check a class that the case gives. A log that stops short of rock still sets this bound.
  examples:
    - {given: {site_period: 0.61 s}, expect: De, from: Past the limit}
    - {given: {site_period: 0.6 s}, expect: Ae, from: On the limit}
