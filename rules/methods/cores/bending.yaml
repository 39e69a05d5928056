axes:
  bending: {title: Bending, labels: [major, major-reversed, web-in-compression, tips-in-compression]}
  limit_state: {title: Limit state, labels: [serviceability, damage-control, collapse-prevention]}
  curvature_step: {title: Point of the moment-curvature curve, made_by: moment_curvature, bulk: true}

concrete_strain_limit:
  title: Limit of compressive strain in the concrete
  symbol: ε_c,l
  input: building.core_assessment.strain_limits[limit_state].concrete
  position: 0
  above: 0
  max: 0.1
  plausible: [0.0005, 0.004]
  detail: bookkeeping
  otherwise: usual_concrete_strain_limit
  refuse:
    - when: difference(concrete_strain_limit, limit_state) < 0
      say: &ordered a strain limit cannot be below that of an earlier limit state.

steel_strain_limit:
  title: Limit of tensile strain in the bars
  symbol: ε_s,l
  input: building.core_assessment.strain_limits[limit_state].steel
  position: 1
  above: 0
  max: 0.5
  plausible: [0.002, 0.03]
  detail: bookkeeping
  otherwise: usual_steel_strain_limit
  refuse:
    - {when: "difference(steel_strain_limit, limit_state) < 0", say: *ordered}

usual_strain_limits:
  title: The paper's strain limits
  columns:
    usual_concrete_strain_limit:
      title: The paper's limit of concrete strain
      symbol: ε_c,0
      notes: The limits are for walls without ductile detailing. The authors chose them conservatively, because there were few tests.
      examples: [{given: {}, expect: [0.001, 0.0015, 0.002], from: §3}]
    usual_steel_strain_limit:
      title: The paper's limit of steel strain
      symbol: ε_s,0
      examples: [{given: {}, expect: [0.005, 0.01, 0.015], from: §3}]
  table:
    by: label(limit_state)
    rows:
      - [serviceability, 0.001, 0.005]
      - [damage-control, 0.0015, 0.01]
      - [collapse-prevention, 0.002, 0.015]
  source: {document: hoult2014, at: §3, evidence: primary}

given_points_source:
  title: Source of the given moments and curvatures
  type: text
  input: building.cores[core].moment_curvature.source
  help: Name the program and the run.

given_yield_curvature:
  title: Given curvature at first yield
  symbol: φ_y,given
  unit: 1/km
  input: building.cores[core].moment_curvature.first_yield[bending].curvature
  position: 0
  above: 0 1/km
  plausible: [0.05 1/km, 100 1/km]

given_yield_moment:
  title: Given moment at first yield
  symbol: M_y,given
  unit: kN*m
  input: building.cores[core].moment_curvature.first_yield[bending].moment
  position: 1
  above: 0 kN*m

given_limit_curvature:
  title: Given curvature at each limit state
  symbol: φ_given
  unit: 1/km
  input: building.cores[core].moment_curvature.limits[bending][limit_state].curvature
  position: 0
  above: 0 1/km
  plausible: [0.05 1/km, 500 1/km]
  refuse:
    - when: difference(given_limit_curvature, limit_state) * 1 m < 0
      say: a curvature cannot be below that of an earlier limit state.

given_limit_moment:
  title: Given moment at each limit state
  symbol: M_given
  unit: kN*m
  input: building.cores[core].moment_curvature.limits[bending][limit_state].moment
  position: 1
  above: 0 kN*m

core_axial_strengths:
  title: Axial strength of the section
  procedure: moment_curvature.axial_strengths
  method: The greatest force under a uniform strain, from the material laws, with no factor and no slenderness.
  inputs:
    gross_area: {value: core_area, unit: m^2}
    steel_area: {value: core_vertical_ratio * core_area, unit: m^2}
    <<: &laws
      concrete_strain: {value: concrete_law_strain, over: concrete_point}
      concrete_stress: {value: concrete_law_stress, unit: Pa, over: concrete_point}
      steel_strain: {value: steel_law_strain, over: steel_point}
      steel_stress: {value: steel_law_stress, unit: Pa, over: steel_point}
  outputs:
    core_squash_load: {name: compression, title: Strength in compression, symbol: N_uo, unit: kN}
    core_tensile_strength: {name: tension, title: Strength in tension, symbol: N_uot, unit: kN}
  source: &statics {document: mechanics, evidence: derived, basis: Equilibrium of the section.}

core_axial_strength:
  title: Axial strength in the sense of the load
  symbol: N_u
  unit: kN
  branches:
    - {when: core_axial_load >= 0 kN, formula: core_squash_load}
    - {when: core_axial_load < 0 kN, formula: core_tensile_strength}
  detail: bookkeeping
  source: *statics

axial_load_carried:
  title: Axial strength of the cores
  check: abs(core_axial_load) < core_axial_strength
  says:
    fail: A section cannot carry its axial load, even with no earthquake.
  source: *statics
  examples:
    - {given: {core_axial_load: [101 MN], core_squash_load: [100 MN]}, expect: fail, from: Equilibrium}
    - {given: {core_axial_load: [-9 MN], core_tensile_strength: [10 MN]}, expect: pass, from: Equilibrium}

moment_curvature:
  title: Moment and curvature at the base
  procedure: moment_curvature.limit_points
  method: >-
    Plane sections, with the material laws integrated exactly over the concrete. Unless the case gives other laws, the
    steel's is bilinear, through yield to the ultimate strength, and the concrete's ends at a strain of 0.004. Each point
    is solved for its strain, at the extreme fibre or the deepest bar, under the axial load at the centroid of the gross
    section. A limit state is reached when either of its strains is, which may be before first yield. The neutral axis
    stays parallel to the web or the flanges, and the moment is the component about it. Major bending compresses the far
    end of the web, and major-reversed the near end. Points that the case gives replace the analysis.
  valid:
    - {when: abs(core_axial_load) < core_axial_strength, else: A section cannot carry its axial load.}
  warn:
    - when: any(given(given_yield_curvature), bending) and not given(given_yield_curvature)
      say: The case gives a core's moments and curvatures for some ways of bending only. The others are worked out here.
  inputs:
    load: {value: core_axial_load, unit: N}
    <<: &wall
      bending: {value: label(bending), type: text}
      web: {value: core_web, unit: m}
      depth: {value: core_depth, unit: m}
      thickness: {value: core_thickness, unit: m}
      lip: {value: core_lip, unit: m}
      across: {value: section_bar_across, unit: m, over: section_bar}
      along: {value: section_bar_along, unit: m, over: section_bar}
      area: {value: section_bar_area, unit: m^2, over: section_bar}
      yield_strain: {value: steel_yield_strain}
      <<: *laws
    concrete_limits: {value: concrete_strain_limit, over: limit_state}
    steel_limits: {value: steel_strain_limit, over: limit_state}
    given_curvature: {value: given_limit_curvature, unit: 1/m, over: limit_state, optional: true}
    given_moment: {value: given_limit_moment, unit: N*m, over: limit_state, optional: true}
    given_yield_curvature: {value: given_yield_curvature, unit: 1/m, optional: true}
    given_yield_moment: {value: given_yield_moment, unit: N*m, optional: true}
    given_source: {value: given_points_source, type: text, optional: true}
  outputs:
    bars_at_failure: {name: bars, title: Bars at failure, type: text}
    yield_curvature:
      name: yield_curvature
      title: Curvature at first yield
      symbol: φ_y
      unit: 1/km
      if_none: &no_yield The concrete crushes before any bar yields in tension.
    yield_moment: {name: yield_moment, title: Moment at first yield, symbol: M_y, unit: kN*m, if_none: *no_yield}
    peak_moment: {name: peak_moment, title: Greatest moment before the section fails, symbol: M_peak, unit: kN*m}
    limit_curvature:
      name: curvature
      title: Curvature at each limit state
      symbol: φ_l
      unit: 1/km
      over: limit_state
      if_none: &never >-
        A limit state's strains are never reached: the concrete crushes, a bar breaks or the axial load is lost first.
        Lower the strain limits to what the materials can take.
    limit_moment: {name: moment, title: Moment at each limit state, symbol: M_l, unit: kN*m, over: limit_state, if_none: *never}
    limit_concrete_strain:
      name: concrete_strain
      title: Concrete strain at each limit state
      symbol: ε_c
      over: limit_state
      if_none: &unknown The point is given, or is never reached.
    limit_steel_strain: {name: steel_strain, title: Steel strain at each limit state, symbol: ε_s, over: limit_state, if_none: *unknown}
    governing_material: {name: material, title: Material that governs, type: text, over: limit_state}
    section_curvature: {name: curve_curvature, title: Curvature along the curve, symbol: φ_j, unit: 1/km, over: curvature_step}
    section_moment: {name: curve_moment, title: Moment along the curve, symbol: M_j, unit: kN*m, over: curvature_step}
  source:
    document: hoult2014
    at: "§3, §4"
    evidence: derived
    basis: The paper names its points, but finds them with RESPONSE-2000. This analysis is ours, compared with concreteproperties.

standard_crushing_strain:
  title: Concrete strain at the section's strength
  symbol: ε_cu
  formula: min(0.003, last(concrete_law_strain, concrete_point))
  detail: formula
  source: {document: as3600, evidence: single, basis: The concreteproperties library. A shorter curve ends sooner.}

section_balance:
  title: Balance point of the section
  procedure: moment_curvature.balance
  method: >-
    At the section's strength: the axial load at which the deepest bar just yields, and the depth of
    the neutral axis under no axial load. The material laws replace the standard's stress block.
  inputs:
    crushing_strain: {value: standard_crushing_strain}
    <<: *wall
  outputs:
    balanced_load: {name: load, title: Axial load at the balance point, symbol: N_ub, unit: kN}
    neutral_axis_ratio: {name: neutral_axis, title: Neutral axis parameter in pure bending, symbol: k_uo}
  source: {document: as3600, at: Table 2.2.2, evidence: single, basis: The concreteproperties library.}

section_strength:
  title: Strength in bending under the factored axial load
  procedure: moment_curvature.strength
  method: >-
    The greatest moment before the concrete passes the strain at its strength, or a bar breaks. It is zero if the section cannot
    carry the load.
  inputs:
    load: {value: factored_axial_load, unit: N}
    crushing_strain: {value: standard_crushing_strain}
    <<: *wall
  outputs:
    factored_load_moment: {name: moment, title: Strength in bending under that load, symbol: M_Φ, unit: kN*m}
  source: *statics

figures:
  moment_curvature_curves:
    title: Moment and curvature, up to the last limit state
    after: moment_curvature
    each: core
    x: {label: Curvature, unit: 1/km}
    y: {label: Moment, unit: kN*m}
    series:
      - {x: section_curvature, y: section_moment, along: curvature_step}
      - {label: first yield, x: yield_curvature, y: yield_moment, along: bending, style: points}
      - {x: limit_curvature, y: limit_moment, along: bending, style: points}
