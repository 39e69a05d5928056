assessments:
  cores:
    required: [axial_load_carried, limit_state_avoided]
    optional:
      - forbidden_limit_state
      - cores_effective_height
      - cores_effective_mass
      - governing_material
      - limit_state_reached
      - limiting_core
      - worst_limit_state
      - greatest_shear_usage
    not_checked:
      - >-
        The displacement-based assessment is of flexure alone. Like Hoult et al. 2014, it leaves out torsion, biaxial
        bending and drift. It gives no pass where a core's shear exceeds its design strength, but that shear has no
        allowance for overstrength or higher modes.
      - >-
        The plastic hinge length may not hold for unconfined or lightly reinforced walls. Lap splices, foundations and the
        gravity frame are not checked.

forbidden_limit_state:
  title: Limit state that must not be reached
  symbol: LS^*
  input: building.core_assessment.must_not_reach
  choices: [serviceability, damage-control, collapse-prevention]
  default: collapse-prevention
  source:
    document: hoult2014
    at: §1
    evidence: derived
    basis: The loading standard aims to prevent collapse, and accepts damage.

web_along_load:
  title: The web lies along the load
  type: boolean
  formula: (core_opening in ('+X', '-X') and label(direction) == 'Y') or (core_opening in ('+Y', '-Y') and label(direction) == 'X')
  detail: bookkeeping
  source: &in_plane {document: mechanics, evidence: derived, basis: A wall resists in its own plane.}

loaded_in_plane:
  title: The core has a wall along the load
  type: boolean
  formula: web_along_load or core_flange > core_thickness
  detail: bookkeeping
  source: *in_plane

in_plane_criterion:
  title: A wall lies along the load
  criterion: true
  check: any(loaded_in_plane, core)
  otherwise: not-applicable
  source: *in_plane
  examples:
    - given: {direction: [X], core_opening: [+X], core_flange: [0 mm], core_thickness: [200 mm]}
      expect: not-applicable
      from: A plain wall loaded on its face

cores_trial_sway:
  title: Trial sways, up to the limit state to be avoided
  symbol: Δ_t
  unit: mm
  formula: forbidden_limit_displacement * (index(capacity_step) / count(capacity_step))**2
  detail: bookkeeping
  source: &demanded {document: hoult2014, at: §6, evidence: derived, basis: It serves to show when an effect that the paper leaves out matters.}

cores_trial_period:
  title: Secant period at each trial sway
  symbol: T_t
  unit: s
  formula: 2 * pi * sqrt(cores_effective_mass * cores_trial_sway * cores_effective_height / sum(core_moment_at(cores_trial_sway), core))
  detail: bookkeeping
  source: *demanded

cores_trial_demand:
  title: Displacement demand at each trial sway
  symbol: Δ_d,t
  unit: mm
  formula: elastic_displacement(min(cores_trial_period, longest_spectrum_period))
  detail: bookkeeping
  source: *demanded

attained_sway:
  title: Sway attained in each stretch of the capacity curve, by the demand at its secant periods
  symbol: Δ_a
  unit: mm
  where: {d: cores_trial_demand, t: cores_trial_sway}
  branches:
    - when: d >= t or previous(d >= t, capacity_step, true)
      formula: min(t, max(d, previous(d, capacity_step, 0 mm)))
    - {when: otherwise, formula: 0 mm}
  detail: bookkeeping
  source: *demanded

cores_sway:
  title: Sway demanded, up to the limit state to be avoided
  symbol: Δ_s
  unit: mm
  formula: largest(attained_sway, capacity_step)
  detail: formula
  source: *demanded
  notes: >-
    It is where the capacity curve last meets the spectrum, each point taken at its own secant period. It can differ
    from the demand at a limit state's period, which supposes that the building has softened that far.

core_passed_moment:
  title: Moment at the points of a core's curve that a sway passes
  symbol: M_j,Δ
  arguments: {Delta: mm}
  unit: kN*m
  branches:
    - {when: section_displacement <= Delta, formula: section_moment}
    - {when: otherwise, formula: 0 kN*m}
  detail: bookkeeping
  source: *demanded

core_peak_moment_to:
  title: Greatest moment in a core on the way to a sway
  symbol: M_c,max
  arguments: {Delta: mm}
  unit: kN*m
  formula: max(core_moment_at(Delta), at(largest(core_passed_moment(Delta), curvature_step), bending, core_bending))
  detail: bookkeeping
  source: *demanded

core_shear_up_to:
  title: Greatest shear in a core up to a sway
  symbol: V_c
  arguments: {Delta: mm}
  unit: kN
  branches:
    - {when: loaded_in_plane, formula: core_peak_moment_to(Delta) / cores_effective_height}
    - {when: otherwise, label: a plain wall loaded on its face, formula: 0 kN}
  detail: formula
  source: *demanded

core_sway_shear:
  title: Shear in each core at the sway demanded
  symbol: V_s
  unit: kN
  formula: core_shear_up_to(cores_sway)
  detail: bookkeeping
  source: *demanded

flexure_comes_first:
  title: Shear strength at the sway demanded
  criterion: true
  check: core_sway_shear <= core_shear_capacity
  otherwise: not-applicable
  source: &brittle
    document: hoult2014
    at: §6
    evidence: derived
    basis: >-
      The paper leaves out shear, so its method cannot pass a core that may fail in shear first. The design strength is
      the limit, because that failure is brittle and the force has no allowance for overstrength or higher modes.
  examples:
    - {given: {core_sway_shear: [701 kN], core_shear_strength: [1000 kN]}, expect: not-applicable, from: Our limit}
    - {given: {core_sway_shear: [700 kN], core_shear_strength: [1000 kN]}, expect: pass, from: Our limit}

shear_may_come_first:
  title: A core may fail in shear first
  type: boolean
  formula: any(available(core_shear_capacity) and not passes(flexure_comes_first), core)
  detail: bookkeeping
  source: *brittle

greatest_shear_usage:
  title: Greatest shear in a core over its design strength
  symbol: u_V,max
  formula: largest(largest(core_sway_shear / core_shear_capacity, core), sense)
  tabulate: []
  source: *demanded

cores_stability_index:
  title: Gravity moment as a share of the resistance
  symbol: θ_Δ
  formula: total_mass * gravity * cores_sway / sum(core_moment_at(cores_sway), core)
  tabulate: [cores_sway]
  source: &stability
    document: mechanics
    evidence: derived
    basis: >-
      The paper leaves out the moment of gravity acting through the sway. We do not let the method pass a building in
      which that moment takes more than 30 % of the resistance.

greatest_stability_index:
  title: Limit on the gravity moment as a share of the resistance
  symbol: θ_lim
  formula: "0.3"
  source: *stability

cores_apply:
  title: The layout suits the method
  criterion: true
  all_of: [plan_regularity, elevation_regularity, in_plane_criterion]
  otherwise: not-applicable
  warn:
    - when: at(governing_material, bending, core_bending) == 'never reached'
      say: A section fails before it reaches the strains of a limit state.
    - when: building_height < 2 * core_web
      say: A core is less than twice as high as its web is long. Shear, which Eqs 1 and 2 leave out, matters in so squat a wall.
  source:
    document: hoult2014
    at: "§2, §6"
    evidence: derived
    basis: The method leaves out torsion and hinges above the base, so it needs a regular building.

forbidden_limit_demand:
  title: Displacement demand at the limit state to be avoided
  symbol: Δ^*
  unit: mm
  formula: at(limit_displacement_demand, limit_state, forbidden_limit_state)
  detail: bookkeeping
  source: &paper {document: hoult2014, at: §5, evidence: primary}

forbidden_limit_displacement:
  title: Displacement at the limit state to be avoided
  symbol: Δ_cap
  unit: mm
  formula: at(limiting_displacement, limit_state, forbidden_limit_state)
  detail: bookkeeping
  source: *paper

forbidden_limit_reached:
  title: The limit state to be avoided is reached
  type: boolean
  formula: at(limit_state_reached, limit_state, forbidden_limit_state)
  detail: bookkeeping
  source: *paper

limit_state_avoided:
  title: Displacement capacity of the cores
  applies_if: passes(cores_apply)
  check: forbidden_limit_demand < forbidden_limit_displacement
  valid:
    - when: forbidden_limit_reached or cores_stability_index <= greatest_stability_index
      else: Gravity acting through the sway takes over 30 % of the cores' resistance, and the method leaves that out.
    - when: forbidden_limit_reached or not shear_may_come_first
      else: >-
        At the sway demanded, a core's shear is above its design strength to AS 3600 Cl 11.6. It may fail in shear
        first, and the method assesses flexure alone.
  says:
    fail: The displacement demand reaches the limit state that must not be reached.
  source: *paper
  examples:
    - given: &short
        cores_apply: pass
        cores_stability_index: 0.3
        shear_may_come_first: false
        forbidden_limit_reached: false
        forbidden_limit_demand: 49 mm
        forbidden_limit_displacement: 50 mm
      expect: pass
      from: §5
    - {given: &reached {<<: *short, forbidden_limit_reached: true, forbidden_limit_demand: 50 mm}, expect: fail, from: §5}
    - {given: {<<: *short, cores_stability_index: 0.31}, expect: not-applicable, from: Our limit}
    - {given: {<<: *reached, cores_stability_index: 0.31}, expect: fail, from: §5}
    - {given: {<<: *short, shear_may_come_first: true}, expect: not-applicable, from: Our limit}
    - {given: {<<: *reached, shear_may_come_first: true}, expect: fail, from: §5}
