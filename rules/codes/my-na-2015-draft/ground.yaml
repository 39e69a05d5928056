declared_plastic_clay:
  title: Declaration of thick plastic clay
  type: boolean
  input: code.thick_plastic_clay
  help: True if the site has 10 m or more of clay or silt with a plasticity index above 50.
  example: false

plastic_layer_thickness:
  title: Highly plastic soil in the layer
  symbol: d_PI,i
  unit: m
  branches:
    - {when: given(plasticity_index) and plasticity_index > 50, formula: layer_thickness}
    - {when: otherwise, formula: 0 m}
  source: &note {document: looi2015, at: Note to Table 1, evidence: primary}

plasticity_is_logged:
  title: Plasticity index logged
  detail: full
  type: boolean
  formula: has_boreholes and any(any(given(plasticity_index), layer), borehole)
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

possibly_plastic_thickness:
  title: Soil in the layer that may be highly plastic
  symbol: d_open,i
  unit: m
  branches:
    - {when: given(plasticity_index) and plasticity_index <= 50, formula: 0 m}
    - {when: otherwise, formula: layer_thickness}
  source: *read

logs_rule_out_plastic_clay:
  title: The logs rule out thick plastic clay
  type: boolean
  formula: >-
    has_boreholes
    and all(given(reaches_rock) and reaches_rock and sum(possibly_plastic_thickness, layer) < 10 m, borehole)
  source: *read

plastic_clay_is_unknown:
  title: The case leaves plastic clay open
  type: boolean
  formula: not (given(declared_plastic_clay) or thick_plastic_clay or logs_rule_out_plastic_clay)
  source: *read

plastic_thickness:
  title: Greatest thickness of highly plastic soil in a borehole
  symbol: H_PI
  unit: m
  formula: largest(sum(plastic_layer_thickness, layer), borehole)
  source: *note
  assumptions: A layer with no plasticity index is not highly plastic. Separate plastic layers add together.

thick_plastic_clay:
  title: Thick plastic clay
  type: boolean
  branches:
    - {when: given(declared_plastic_clay) and declared_plastic_clay, label: as declared, formula: "true"}
    - when: plasticity_is_logged and not (given(declared_plastic_clay) and declared_plastic_clay)
      label: from the logs
      formula: plastic_thickness >= 10 m
    - when: given(declared_plastic_clay) and not declared_plastic_clay and not plasticity_is_logged
      label: as declared
      formula: "false"
    - when: otherwise
      label: so none is assumed
      formula: "false"
      source:
        evidence: derived
        basis: The paper's own example classifies its site by period alone. The summary lists this as not checked.
  source: *note
  warn:
    - when: thick_plastic_clay and given(declared_plastic_clay) and not declared_plastic_clay
      say: The site is declared free of thick plastic clay, but a log shows 10 m or more of it. The log governs.
  examples:
    - {given: {borehole: [BH1], layer_thickness: [4 m, 9 m, 6 m], plasticity_index: [51, 20, 60]}, expect: true, from: On the limit}
    - {given: {borehole: [BH1], layer_thickness: [4 m, 9 m, 5.9 m], plasticity_index: [51, 20, 60]}, expect: false, from: Short of the limit}
    - {given: {borehole: [BH1], layer_thickness: [20 m], plasticity_index: [50]}, expect: false, from: On the limit of plasticity}
    - {given: {declared_plastic_clay: true}, expect: true, from: As declared}

logs_straddle:
  title: The boreholes lie on both sides of a limit
  type: boolean
  arguments: {T: s}
  formula: smallest(borehole_period, borehole) < T < largest(borehole_period, borehole)
  source: *read

ground_type:
  title: Ground type
  type: text
  where: {T_S: site_period, clay: thick_plastic_clay}
  branches:
    - {when: T_S < 0.15 s and not clay, label: rock, formula: "'R'"}
    - {when: 0.15 s <= T_S < 0.5 s and not clay, label: stiff soil, formula: "'SS'"}
    - {when: 0.5 s <= T_S <= 1.0 s and not clay, label: flexible soil, formula: "'FS'"}
    - {when: T_S > 1.0 s or clay, label: "Eurocode 8 Type 1, ground D", formula: "'D'", source: *note}
  source: {document: looi2015, at: Table 1, evidence: primary}
  warn:
    - when: ground_type == 'D'
      say: >-
        The site period is above 1 s, or the site has thick plastic clay. The draft suggests a site response analysis
        (assess site-response, then use the code site-specific). Its alternative, the Eurocode's Type 1 spectrum for
        ground D, is used here.
    - when: clay and T_S <= 1.0 s
      say: >-
        At short periods the spectrum for ground D can be lower than the one that the site period alone would give.
        Check the building under that one too.
    - when: not clay and not given(T_S) and (logs_straddle(0.15 s) or logs_straddle(0.5 s) or logs_straddle(1.0 s))
      say: The boreholes do not all give the same ground type, and their mean is taken. Check the other types too.
    - when: not clay and abs(T_S - 0.15 s) <= 0.1 * 0.15 s
      say: The site period is within 10 % of the 0.15 s limit between rock and stiff soil. Check both ground types.
    - when: not clay and abs(T_S - 0.5 s) <= 0.1 * 0.5 s
      say: The site period is within 10 % of the 0.5 s limit between stiff and flexible soil. Check both ground types.
    - when: not clay and abs(T_S - 1.0 s) <= 0.1 * 1.0 s
      say: The site period is within 10 % of the 1.0 s limit of flexible soil. Check the spectrum on both sides of it.
  examples:
    - {given: {site_period: 0.149 s}, expect: R, from: Table 1}
    - {given: {site_period: 0.15 s}, expect: SS, from: Table 1}
    - {given: {site_period: 0.499 s}, expect: SS, from: Table 1}
    - {given: {site_period: 0.5 s}, expect: FS, from: §3.2}
    - {given: {site_period: 1 s}, expect: FS, from: Table 1}
    - {given: {site_period: 1.001 s}, expect: D, from: Note to Table 1}
    - {given: {site_period: 0.4 s, declared_plastic_clay: true}, expect: D, from: Note to Table 1}
