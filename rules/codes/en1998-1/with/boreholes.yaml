# An annex may class the ground by its period, so the logs are worked through even where the spectrum is entered.
assessments:
  static: &logged
    when: has_boreholes
    optional: [site_period, ground_type_stands]
  three-methods: *logged
  modal: *logged
  quasi-static: &classed
    when: has_boreholes
    optional: [ground_type_stands]
  drift: *classed
  parts: *classed
  tall-drift: *classed
  cores: *classed
  records: *classed
  time-history: *classed

# An annex with ground types of its own leaves this unfilled.
checked_ground_type:
  title: Ground type entered
  detail: full
  type: text
  formula: ground_type
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

upper_layer_thickness:
  title: Part of the layer within 30 m of the surface
  symbol: h_30,i
  unit: m
  where: {d: layer_thickness, z: layer_base_depth}
  formula: max(min(d, 30 m - (z - d)), 0 m)
  source: &averaged {document: en1998-1, at: Eq. 3.1, evidence: unverified}

upper_soil_depth:
  title: Soil logged within 30 m of the surface
  symbol: H_30
  unit: m
  formula: min(soil_depth, 30 m)
  source: *averaged

upper_velocity:
  title: Average shear-wave velocity of the top 30 m
  symbol: v_s,30
  unit: m/s
  where: {h: upper_layer_thickness, V: layer_velocity}
  formula: 30 m / (sum(h / V, layer) + (30 m - upper_soil_depth) / 800 m/s)
  source: *averaged
  assumptions: Rock within 30 m of the surface has a shear-wave velocity of 800 m/s, the least of ground type A.
  examples:
    - given: {borehole: [A], layer: [1, 2], layer_thickness: [[10 m, 40 m]], layer_velocity: [[100 m/s, 400 m/s]]}
      expect: [200 m/s]
      from: Worked from the formula

upper_blow_count:
  title: Average SPT N of the soil in the top 30 m
  symbol: N_30
  formula: upper_soil_depth / sum(upper_layer_thickness / spt_n, layer)
  source:
    document: en1998-1
    at: Table 3.1
    evidence: derived
    basis: We know of no rule for averaging the counts, so they are averaged as the velocities are.

classed_by_count:
  title: The log is classed by its SPT counts
  type: boolean
  formula: all(given(spt_blows), layer) and not all(given(layer_velocity), layer)
  source: {document: en1998-1, at: 3.1.2(2), evidence: single, basis: A published designers' guide to EN 1998-1.}

cover_is_soft:
  title: The soil is like that of ground type C or D
  type: boolean
  branches:
    - {when: classed_by_count, formula: upper_blow_count <= 50}
    - {when: otherwise, formula: average_velocity <= 360 m/s}
  source: &table {document: en1998-1, at: Table 3.1, evidence: secondary, basis: The GEO5 and Geostru manuals.}

profile_ground_type:
  title: Ground type by the average over the top 30 m
  type: text
  where: {N: upper_blow_count, v: upper_velocity}
  branches:
    - {when: classed_by_count and N > 50, formula: "'B'"}
    - {when: classed_by_count and 15 <= N <= 50, formula: "'C'"}
    - {when: classed_by_count and N < 15, formula: "'D'"}
    - {when: not classed_by_count and v > 800 m/s, formula: "'A'"}
    - {when: not classed_by_count and 360 m/s < v <= 800 m/s, formula: "'B'"}
    - {when: not classed_by_count and 180 m/s <= v <= 360 m/s, formula: "'C'"}
    - {when: not classed_by_count and v < 180 m/s, formula: "'D'"}
  source: *table
  notes: The table gives 360 m/s to both B and C. It is taken as C.

logged_ground_type:
  title: Ground type that the log suggests
  type: text
  where: {H: soil_depth}
  branches:
    - {when: reaches_rock and H <= 5 m, label: rock under thin cover, formula: "'A'"}
    - {when: reaches_rock and 5 m < H <= 20 m and cover_is_soft, label: shallow soil on rock, formula: "'E'"}
    - {when: not reaches_rock and H < 30 m, label: the log is too short, formula: "'unknown'"}
    - {when: reaches_rock and 5 m < H <= 20 m and not cover_is_soft, formula: profile_ground_type}
    - {when: (reaches_rock and H > 20 m) or H >= 30 m, formula: profile_ground_type}
  source: *table
  warn:
    - when: logged_ground_type == 'unknown'
      say: A log stops in soil short of 30 m, so it does not check the ground type.
    - when: not logged_ground_type in ('unknown', checked_ground_type)
      say: A log suggests another ground type than the one entered, which is the one used. Check the other too.

special_layer_thickness:
  title: Soil in the layer that could make the ground type S1
  detail: full
  symbol: d_S1,i
  unit: m
  branches:
    - {when: given(plasticity_index) and plasticity_index > 40, formula: layer_thickness}
    - {when: otherwise, formula: 0 m}
  source: *table

log_is_softer:
  title: The log suggests softer ground than is entered
  type: boolean
  where: {entered: checked_ground_type, logged: logged_ground_type}
  branches:
    - {when: entered == 'A', formula: "logged in ('B', 'C', 'D', 'E')"}
    - {when: entered == 'B', formula: "logged in ('C', 'D', 'E')"}
    - {when: entered == 'C', formula: "logged in ('D', 'E')"}
    - {when: entered == 'E', formula: logged == 'D'}
    - {when: otherwise, formula: "false"}
  source: &softer
    document: en1998-1
    at: Table 3.1
    evidence: derived
    basis: >-
      The geotechnical report decides the type, so one log that differs draws only a warning. A type that is stiffer
      than every log suggests would understate the action.

ground_type_stands:
  title: Ground type, against the boreholes
  criterion: true
  applies_if: any(logged_ground_type != 'unknown', borehole)
  check: any(logged_ground_type != 'unknown' and not log_is_softer, borehole)
  otherwise: not-shown
  says:
    not-shown: >-
      The boreholes suggest softer ground than the ground_type entered. Enter theirs, or give the measured velocities
      that support yours.
  source: *softer

one_log_softer_than_ground_type:
  title: A borehole shows softer ground than the ground type
  qualification: departure
  concerns: [ground_type]
  when: passes(ground_type_stands) and log_is_softer
  say: >-
    A log suggests ground type {logged_ground_type}, which is softer than the one entered and used. Check the building
    on that ground too.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {ground_type_stands: pass, log_is_softer: true}, expect: true, from: The condition}
    - {given: {ground_type_stands: pass, log_is_softer: false}, expect: false, from: The condition}

short_log_softer_than_ground_type:
  title: A borehole shows softer ground than the ground type
  qualification: departure
  concerns: [ground_type]
  where: {entered: checked_ground_type}
  when: >-
    logged_ground_type == 'unknown' and ((entered == 'A' and soil_depth > 5 m) or (entered == 'B' and upper_velocity <
    360 m/s) or (entered == 'C' and upper_velocity < 180 m/s))
  say: >-
    A log stops in soil short of 30 m. Even with rock directly below it, the ground would be softer than the ground type
    entered.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {logged_ground_type: unknown, ground_type: A, soil_depth: 5.1 m}, expect: true, from: The condition}
    - {given: {logged_ground_type: unknown, ground_type: A, soil_depth: 5 m}, expect: false, from: The condition}
    - {given: {logged_ground_type: unknown, ground_type: B, upper_velocity: 359 m/s}, expect: true, from: The condition}
    - {given: {logged_ground_type: unknown, ground_type: B, upper_velocity: 360 m/s}, expect: false, from: The condition}
    - {given: {logged_ground_type: unknown, ground_type: C, upper_velocity: 179 m/s}, expect: true, from: The condition}
    - {given: {logged_ground_type: unknown, ground_type: C, upper_velocity: 180 m/s}, expect: false, from: The condition}

rock_type_with_soil_period:
  title: The ground type is rock, but the site period is that of soil
  qualification: departure
  concerns: [ground_type]
  when: checked_ground_type == 'A' and given(site_period) and site_period > 0.2 s
  say: Ground type A is entered, but the site period of {site_period} is that of soil, which would raise the demand.
  source:
    document: mechanics
    evidence: derived
    basis: Ground type A has no more than 5 m of soil over it, and soft soil of that depth has a period of about 0.2 s.
  examples:
    - {given: {ground_type: A, site_period: 0.21 s}, expect: true, from: The condition}
    - {given: {ground_type: A, site_period: 0.2 s}, expect: false, from: The condition}

stiff_type_with_long_period:
  title: The site period is long for ground type B
  qualification: doubt
  concerns: [ground_type]
  when: checked_ground_type == 'B' and given(site_period) and site_period > 0.6 s
  say: >-
    Ground type B is entered, but the site period of {site_period} suggests deep or soft soil. Confirm the ground type.
  source: {document: mechanics, evidence: derived, basis: Soil of ground type B would have to be over 50 m deep to have this period.}
  examples:
    - {given: {ground_type: B, site_period: 0.61 s}, expect: true, from: The condition}
    - {given: {ground_type: B, site_period: 0.6 s}, expect: false, from: The condition}

ground_may_need_special_study:
  title: The ground may need a special study
  qualification: doubt
  concerns: [ground_type]
  when: available(checked_ground_type) and checked_ground_type != 'S1' and sum(special_layer_thickness, layer) >= 10 m
  say: >-
    A log has 10 m or more of soil with a plasticity index above 40. If that is soft and wet, the ground type is S1,
    which needs a special study.
  source: {document: en1998-1, at: Table 3.1, evidence: unverified}
  examples:
    - {given: {ground_type: D, layer_thickness: [10 m], plasticity_index: [41]}, expect: true, from: The condition}
    - {given: {ground_type: D, layer_thickness: [9.9 m], plasticity_index: [41]}, expect: false, from: The condition}
    - {given: {ground_type: D, layer_thickness: [10 m], plasticity_index: [40]}, expect: false, from: The condition}
