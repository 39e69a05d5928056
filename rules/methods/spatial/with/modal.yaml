# The modal analysis runs on the spatial model. Its rules for the building as a whole stand, given these shapes.

axes:
  paired_mode: {replaces: modal, title: Other mode, made_by: mode_pairs, bulk: true}

assessments:
  modal:
    drop: [stick_period, benchmark_period, benchmark_base_shear, benchmark_roof_deflection]
  spatial:
    required: [modal_analysis_suffices]
    drop: [static_method_permitted]

modal_model_is_planar:
  title: The modal analysis uses planar models
  replaces: modal
  type: boolean
  formula: "false"
  source: &read {document: mechanics, evidence: derived, basis: The case places its members on the plan.}

natural_modes:
  title: Natural modes
  replaces: modal
  procedure: stick.pairs
  method: They are the coupled modes of the spatial model.
  inputs:
    periods: {value: spatial_period, unit: s, over: spatial_mode}
  outputs:
    modal_period: {name: period, title: Period of each mode, symbol: T_j, unit: s, over: mode}
  source: *read

mode_shape:
  title: Mode shape along the load, at the centres of mass
  replaces: modal
  symbol: φ_ij
  formula: at(at(spatial_mode_sway, summed_mode, index(mode)), plan_axis, label(direction))
  source: *read

participation_factor:
  title: Participation factor
  replaces: modal
  symbol: Γ_j
  formula: sum(storey_mass * mode_shape, storey) / total_mass
  source: &scaled {document: mechanics, evidence: derived, basis: The generalised mass of each shape is the mass of the building.}

largest_omitted_mass_ratio:
  title: Greatest share of the mass in a mode left out
  replaces: modal
  symbol: α_out
  unit: "%"
  formula: at(spatial_omitted_mass_ratio, plan_axis, label(direction))
  source: *read

modal_analysis_suffices:
  title: The modal analysis serves as a dynamic analysis
  replaces: modal
  criterion: true
  all_of: [enough_modes, combination_permitted]
  warn:
    - when: given(soft_storey) and soft_storey
      say: >-
        The building has a soft storey. Check that the stiffnesses show it. Once it yields, it will drift by more than
        an elastic analysis finds.
  says:
    fail: The modal analysis does not meet the conditions for its use.
  source: {document: lam2007, at: §4.1, evidence: derived, basis: "Each condition of the analysis must hold. A spatial model serves for any plan."}

mode_amplitude:
  title: Amplitude of each mode
  symbol: q_j
  unit: mm
  formula: at(participation_factor * mode_displacement, mode, index(summed_mode))
  source: &modal {document: mechanics, evidence: derived, basis: Each mode responds as a system with one degree of freedom.}

summed_correlation:
  title: Correlation of a pair of modes, for the rule of combination
  symbol: ρ
  branches:
    - {when: modal_combination == 'CQC', formula: "at(modal_correlation, paired_mode, index(summed_mode))"}
    - {when: modal_combination == 'SRSS' and index(mode) == index(summed_mode), formula: "1"}
    - {when: otherwise, formula: "0"}
  source: &own
    document: mechanics
    evidence: derived
    basis: The modes peak at different instants, so each effect is combined from its own modal values.
  examples:
    - {given: {modal_combination: SRSS, mode: ["1", "2"], summed_mode: ["1", "2"]}, expect: [[1, 0], [0, 1]], from: SRSS takes the modes as independent}

mode_bracing_shear:
  title: Shear in each member in each mode
  symbol: V_bj
  unit: kN
  formula: mode_amplitude * spatial_mode_shear
  source: *modal

mode_bracing_moment:
  title: Moment in each member in each mode
  symbol: M_bj
  unit: kN*m
  formula: sum_down(mode_bracing_shear * storey_height, storey)
  source: &lever {document: mechanics, evidence: derived, basis: Each storey adds its shear times its height.}

mode_edge_movement:
  title: Movement of each edge in each mode
  symbol: u_ej
  unit: mm
  formula: mode_amplitude * (spatial_mode_sway + spatial_mode_twist * (edge_arm - mass_centre_arm))
  source: &rigid {document: mechanics, evidence: derived, basis: A rigid floor moves most at an edge.}

mode_edge_drift:
  title: Storey drift of each edge in each mode
  symbol: Δu_ej
  unit: mm
  where: {u: spatial_mode_sway, theta: spatial_mode_twist}
  formula: mode_amplitude * (difference(u - theta * mass_centre_arm, storey) + difference(theta, storey) * edge_arm)
  source: *rigid

modal_bracing_shear:
  title: Combined modal shear in each member
  symbol: V_b,modal
  unit: kN
  where: {E: mode_bracing_shear, rho: summed_correlation}
  # The sum is never negative, but for rounding where an effect vanishes.
  formula: &cqc sqrt(abs(sum(at(E, summed_mode, index(mode)) * sum(rho * E, summed_mode), mode)))
  source: *own
  examples:
    - given: {mode_bracing_shear: [[400 kN, -300 kN]], summed_correlation: [[1, 0.5], [0.5, 1]]}
      expect: 360.555 kN
      within: 0.001 %
      from: Worked from √(400² + 300² − 2 × 0.5 × 400 × 300)

modal_bracing_moment:
  title: Combined modal moment in each member
  symbol: M_b,modal
  unit: kN*m
  where: {E: mode_bracing_moment, rho: summed_correlation}
  formula: *cqc
  source: *own

modal_edge_movement:
  title: Combined modal movement of each edge
  symbol: u_e,modal
  unit: mm
  where: {E: mode_edge_movement, rho: summed_correlation}
  formula: *cqc
  source: *own

modal_edge_drift:
  title: Combined modal storey drift of each edge
  symbol: Δu_e,modal
  unit: mm
  where: {E: mode_edge_drift, rho: summed_correlation}
  formula: *cqc
  source: *own

modal_storey_torque:
  title: Accidental torque at each floor, in either sense
  replaces: modal
  symbol: M_t,modal,i
  unit: kN*m
  formula: accidental_torque
  source: &torques
    document: en1998-1
    at: 4.3.3.3.3
    evidence: derived
    basis: The effects of the static accidental torques are added to the modal ones, under every code. The masses are not moved.

twisted_edge_movement:
  title: Movement of the worse edge, with accidental torsion
  symbol: u_e,t
  unit: mm
  formula: largest(modal_edge_movement + abs(torsion_sway + torsion_twist * (edge_arm - mass_centre_arm)), edge)
  source: *torques

twisted_edge_drift:
  title: Storey drift of the worse edge, with accidental torsion
  symbol: Δu_e,t
  unit: mm
  where: {u: torsion_sway, theta: torsion_twist}
  formula: largest(modal_edge_drift + abs(difference(u - theta * mass_centre_arm, storey) + difference(theta, storey) * edge_arm), edge)
  source: *torques

modal_deflection:
  title: Combined deflection of the worse edge, with accidental torsion
  replaces: modal
  symbol: δ_modal,i
  unit: mm
  where: {u: twisted_edge_movement, c: modal_displacement_factor}
  formula: &either at(largest(c * u, direction), plan_axis, label(direction)) / c
  source: &across
    document: mechanics
    evidence: derived
    basis: In a building that twists, a load along one axis can move an edge furthest along the other.

modal_storey_drift:
  title: Combined storey drift of the worse edge, with accidental torsion
  replaces: modal
  symbol: Δδ_modal,i
  unit: mm
  where: {u: twisted_edge_drift, c: modal_displacement_factor}
  formula: *either
  source: *across

# A code that has a floor on the base shear replaces this.
modal_force_scale:
  title: Factor on the modal forces in the members
  symbol: s_V
  formula: "1"
  source: {document: mechanics, evidence: derived, basis: The code sets no least base shear for a modal analysis beyond that of its spectrum.}
  examples: [{given: {}, expect: 1, from: No floor}]

dynamic_bracing_shear:
  title: Shear under one direction of shaking, with accidental torsion
  symbol: V_dyn
  unit: kN
  formula: modal_force_scale * modal_bracing_shear + abs(torsion_bracing_shear)
  source: *torques
  examples:
    - {given: {modal_force_scale: 1.2, modal_bracing_shear: 100 kN, torsion_bracing_shear: -15 kN}, expect: 135 kN, from: Worked separately}

dynamic_bracing_moment:
  title: Moment under one direction of shaking, with accidental torsion
  symbol: M_dyn
  unit: kN*m
  formula: modal_force_scale * modal_bracing_moment + abs(sum_down(torsion_bracing_shear * storey_height, storey))
  source: *torques

combined_bracing_shear:
  title: Shear from one direction in full, with a share of the other
  replaces: spatial
  symbol: V_comb
  unit: kN
  where: {E: dynamic_bracing_shear}
  valid: &pair
    - when: has_both_directions
      else: A member of a spatial model takes force from both directions. List both X and Y under building.directions.
  formula: &combined E + orthogonal_factor * (sum(E, direction) - E)
  source: &together {document: mechanics, evidence: derived, basis: Each direction acts in the sense that adds to the other.}

combined_bracing_moment:
  title: Moment from one direction in full, with a share of the other
  replaces: spatial
  symbol: M_comb
  unit: kN*m
  where: {E: dynamic_bracing_moment}
  valid: *pair
  formula: *combined
  source: *together

governing_shear_case:
  title: Case that governs the shear
  replaces: spatial
  type: text
  table:
    by: at_largest(label(direction), combined_bracing_shear, direction)
    rows: &cases [[X, X±e with Y±e], [Y, Y±e with X±e]]
  source: *together
  notes: The direction named first acts in full, and the other with the code's share. A combined modal effect has no sign.

governing_moment_case:
  title: Case that governs the moment
  replaces: spatial
  type: text
  table:
    by: at_largest(label(direction), combined_bracing_moment, direction)
    rows: *cases
  source: *together

spatial_model_too_flexible:
  title: The spatial model is very flexible
  qualification: doubt
  concerns: [mode_acceleration]
  when: first(spatial_period, spatial_mode) > 0.5 s + building_height / 10 m/s
  say: >-
    The period of the spatial model is far longer than is usual for a building of this height, at over 0.5 s and 0.1 s
    for each metre. Check that it holds every stiff member, since a long period lowers the modal forces.
  source: {document: mechanics, evidence: derived, basis: "Our own limit, as for a stick model."}
  examples:
    - {given: {building_height: 20 m, spatial_period: [2.5 s]}, expect: false, from: On the limit}
    - {given: {building_height: 20 m, spatial_period: [2.51 s]}, expect: true, from: Past the limit}

figures:
  mode_shapes:
    title: Mode shapes along the load, each times its participation factor
    after: participation_factor
    x: {label: Participating shape}
    y: {label: Height, unit: m}
    series:
      - {label: modes, x: participation_factor * mode_shape, y: floor_elevation, along: storey, style: thin}
      - label: mode with the most mass
        x: at_largest(participation_factor * mode_shape, modal_mass, mode)
        y: floor_elevation
        along: storey
        style: marked
  modal_drifts:
    title: Drift profile of the worse edge, from the modal analysis
    after: modal_drift_ratio
    x: {label: Design drift ratio, unit: "%"}
    y: {label: Height, unit: m}
    series:
      - {label: combined, x: modal_drift_ratio, y: floor_elevation, along: storey, style: steps}
