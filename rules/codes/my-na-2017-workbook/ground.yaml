# The ground type of the site. The letters of a shallow deposit and of a deep one mean different things.

assessments:
  static: &stated {optional: [reference_acceleration, deposit, ground_type]}
  modal: *stated
  three-methods: *stated

deposit:
  title: Deposit
  input: code.deposit
  choices: [shallow, deep]
  otherwise: logged_deposit
  help: Whether the soil is deeper than the workbook's limit for a shallow deposit.
  example: shallow
  refuse:
    - when: given(deposit) and not given(ground_type) and logs_settle_deposit and deposit != logged_deposit
      say: the boreholes show the other kind of deposit. Leave this out, or give the ground_type that goes with it.

ground_type:
  title: Ground type
  input: code.ground_type
  choices: [A, B, C, D, E]
  otherwise: site_ground_type
  help: Take it from the geotechnical report.
  example: C

log_is_deep:
  title: The log shows a deep deposit
  type: boolean
  formula: soil_depth > greatest_shallow_depth
  source: &scheme
    document: annex-draft
    evidence: single
    basis: The contents of the draft for public comment. The limits are those of the workbook.
  examples:
    - {given: {soil_depth: [33 m, 33.1 m], greatest_shallow_depth: 33 m}, expect: [false, true], from: Both sides of an invented limit}

logs_settle_deposit:
  title: The boreholes show whether the deposit is deep
  type: boolean
  formula: has_boreholes and (any(log_is_deep, borehole) or all(given(reaches_rock) and reaches_rock, borehole))
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

logged_deposit:
  title: Deposit that the boreholes show
  type: text
  branches:
    - {when: "any(log_is_deep, borehole)", label: a log is deeper than the limit, formula: "'deep'"}
    - {when: "all(reaches_rock and not log_is_deep, borehole)", label: every log reaches rock within the limit, formula: "'shallow'"}
    - when: otherwise
      outside: >-
        A log stops in soil before it shows whether the deposit is deep. Extend the log to rock, or give deposit and
        ground_type from the geotechnical report.
  source: *scheme
  examples:
    - {given: {log_is_deep: [false, true], reaches_rock: [true, false]}, expect: deep, from: One log is deep}
    - {given: {log_is_deep: [false, false], reaches_rock: [true, true]}, expect: shallow, from: Neither is}
    - {given: {log_is_deep: [false, false], reaches_rock: [true, false]}, expect: not-applicable, from: One is too short}

site_deposit:
  title: Deposit by the site's own data
  type: text
  branches:
    - {when: logs_settle_deposit, formula: logged_deposit}
    - {when: otherwise, formula: deposit}
  source: *read

# A deep deposit

deep_ground_type_at:
  title: Ground type of a deep deposit
  type: text
  arguments: {T: s}
  where: {T_A: deep_a_period, T_B: deep_b_period, T_C: deep_c_period, T_D: deep_d_period}
  branches:
    - {when: T < T_A, formula: "'A'"}
    - {when: T_A <= T < T_B, formula: "'B'"}
    - {when: T_B <= T < T_C, formula: "'C'"}
    - {when: T_C <= T < T_D, formula: "'D'"}
    - {when: T >= T_D, formula: "'E'"}
  source: *scheme
  notes: A site period exactly on a limit takes the softer type.
  examples:
    - given: &periods {deep_a_period: 0.11 s, deep_b_period: 0.44 s, deep_c_period: 0.77 s, deep_d_period: 1.11 s, T: 0.109 s}
      expect: A
      from: &invented Invented limits
    - {given: {<<: *periods, T: 0.11 s}, expect: B, from: *invented}
    - {given: {<<: *periods, T: 0.44 s}, expect: C, from: *invented}
    - {given: {<<: *periods, T: 0.77 s}, expect: D, from: *invented}
    - {given: {<<: *periods, T: 1.11 s}, expect: E, from: *invented}

plastic_layer_thickness:
  title: Highly plastic soil in the layer
  symbol: d_PI,i
  unit: m
  branches:
    - {when: given(plasticity_index) and plasticity_index > plastic_index_limit, formula: layer_thickness}
    - {when: otherwise, formula: 0 m}
  source: &clay
    document: annex-draft
    evidence: unverified
    basis: The 2015 draft has such a rule. No source was found for the enacted annex. The limits are those of the workbook.
  examples:
    - given: {layer_thickness: [4 m, 5 m], plasticity_index: [55, 56], plastic_index_limit: 55}
      expect: [0 m, 5 m]
      from: Both sides of an invented limit

thick_plastic_clay:
  title: A log has thick plastic clay
  type: boolean
  branches:
    - when: has_boreholes and any(any(given(plasticity_index), layer), borehole)
      formula: any(sum(plastic_layer_thickness, layer) >= plastic_thickness_limit, borehole)
    - {when: otherwise, label: no plasticity index is logged, formula: "false", source: *read}
  source: *clay
  assumptions: A layer with no plasticity index is not highly plastic. Separate plastic layers add together.

site_period_is_known:
  title: The site period is known
  type: boolean
  formula: given(site_period) or (has_boreholes and all(given(reaches_rock) and reaches_rock, borehole))
  source: *read

is_softest_deep_type:
  title: The logs make the deposit type E, whatever lies below them
  type: boolean
  formula: thick_plastic_clay or (has_boreholes and not site_period_is_known and site_period_lower_bound >= deep_d_period)
  source: {document: looi2015, at: Eq. 4, evidence: derived, basis: Soil below the end of a log can only lengthen the period.}

# A shallow deposit, as in the Eurocode but with the workbook's limits

cover_is_soft:
  title: The soil is like that of ground type C or D
  type: boolean
  branches:
    - {when: classed_by_count, formula: upper_blow_count <= shallow_b_count}
    - {when: otherwise, formula: average_velocity <= shallow_b_velocity}
  source: &shallow
    document: en1998-1
    at: Table 3.1
    evidence: unverified
    basis: No source was found that the annex keeps the form of this table for a shallow deposit. The limits are those of the workbook.
  examples:
    - {given: {classed_by_count: [true, true], upper_blow_count: [44, 45], shallow_b_count: 44}, expect: [true, false], from: *invented}
    - given: {classed_by_count: [false, false], average_velocity: [333 m/s, 334 m/s], shallow_b_velocity: 333 m/s}
      expect: [true, false]
      from: *invented

profile_ground_type:
  title: Ground type by the average over the top 30 m
  type: text
  where:
    N: upper_blow_count
    N_B: shallow_b_count
    N_C: shallow_c_count
    v: upper_velocity
    v_A: shallow_a_velocity
    v_B: shallow_b_velocity
    v_C: shallow_c_velocity
  branches:
    - {when: classed_by_count and N > N_B, formula: "'B'"}
    - {when: classed_by_count and N_C < N <= N_B, formula: "'C'"}
    - {when: classed_by_count and N <= N_C, formula: "'D'"}
    - {when: not classed_by_count and v > v_A, formula: "'A'"}
    - {when: not classed_by_count and v_B < v <= v_A, formula: "'B'"}
    - {when: not classed_by_count and v_C < v <= v_B, formula: "'C'"}
    - {when: not classed_by_count and v <= v_C, formula: "'D'"}
  source: *shallow
  notes: A value exactly on a limit takes the softer type.
  examples:
    - given: {classed_by_count: true, upper_blow_count: [45, 44, 12, 11], shallow_b_count: 44, shallow_c_count: 11}
      expect: [B, C, C, D]
      from: *invented
    - given:
        classed_by_count: false
        upper_velocity: [778 m/s, 777 m/s, 334 m/s, 333 m/s, 178 m/s, 177 m/s]
        shallow_a_velocity: 777 m/s
        shallow_b_velocity: 333 m/s
        shallow_c_velocity: 177 m/s
      expect: [A, B, B, C, C, D]
      from: *invented

log_shallow_type:
  title: Ground type of the log
  type: text
  where: {H: soil_depth, H_A: greatest_rock_cover, H_E: greatest_alluvium_depth}
  valid:
    - when: reaches_rock
      else: A log stops in soil, so it gives no ground type. Extend it to rock, or give ground_type from the geotechnical report.
  branches:
    - {when: H <= H_A, label: rock under thin cover, formula: "'A'"}
    - {when: H_A < H <= H_E and cover_is_soft, label: soft soil on rock, formula: "'E'"}
    - {when: otherwise, formula: profile_ground_type}
  source: *shallow
  examples:
    - given:
        reaches_rock: true
        soil_depth: [4 m, 4.1 m, 22 m, 22.1 m]
        cover_is_soft: true
        profile_ground_type: C
        greatest_rock_cover: 4 m
        greatest_alluvium_depth: 22 m
      expect: [A, E, E, C]
      from: *invented

shallow_softness:
  title: Softness of the log's ground type
  table:
    by: log_shallow_type
    rows: [[A, 1], [B, 2], [C, 3], [E, 4], [D, 5]]
  source: &softest {document: en1998-1, at: Table 3.1, evidence: derived, basis: "Where the logs differ, the softest is taken."}

shallow_ground_type:
  title: Ground type of the softest log
  type: text
  formula: at_largest(log_shallow_type, shallow_softness, borehole)
  source: *softest
  examples:
    - {given: {log_shallow_type: [A, B]}, expect: B, from: The softer}
    - {given: {log_shallow_type: [B, C]}, expect: C, from: The softer}
    - {given: {log_shallow_type: [C, E]}, expect: E, from: The softer}
    - {given: {log_shallow_type: [E, D]}, expect: D, from: The softer}

# Either

site_ground_type:
  title: Ground type by the site's own data
  type: text
  branches:
    - {when: site_deposit == 'shallow', formula: shallow_ground_type}
    - {when: site_deposit == 'deep' and is_softest_deep_type, formula: "'E'"}
    - {when: site_deposit == 'deep' and not is_softest_deep_type, formula: deep_ground_type_at(site_period)}
  source: *scheme

documents:
  annex-draft:
    short: Draft annex of 2017
    reference: >-
      Department of Standards Malaysia. Draft Malaysian Standard 15D005R0, Malaysia National Annex to Eurocode 8, Part 1,
      for public comment, September 2017. Only its cover and contents were available to the authors of these rules.
