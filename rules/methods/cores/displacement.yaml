axes:
  sense: {title: Sense, labels: [positive, negative]}
  capacity_step: {title: Point of the cores' capacity curve, count: 41, bulk: true}

cores_effective_height:
  title: Effective height
  symbol: H_e
  unit: m
  input: building.core_assessment.effective_height
  above: 0 m
  where: {m: storey_mass, z: floor_elevation}
  otherwise: sum(m * z**2, storey) / sum(m * z, storey)
  refuse:
    - {when: cores_effective_height > building_height, say: the effective height cannot be above the roof.}
  source: &straight
    document: hoult2014
    at: §4
    evidence: derived
    basis: >-
      The paper does not say how it finds the effective height and mass. They are taken for a straight deflected shape,
      which a hinge at the base tends to. It gives a lower height and a greater mass than an elastic cantilever does.
  examples:
    - given: &five {storey_mass: [1 t, 1 t, 1 t, 1 t, 1 t], storey_height: [3 m, 3 m, 3 m, 3 m, 3 m]}
      expect: 11 m
      from: Worked separately, 3 × 55 / 15

cores_effective_mass:
  title: Effective mass
  symbol: m_e
  unit: t
  input: building.core_assessment.effective_mass
  above: 0 t
  where: {m: storey_mass, z: floor_elevation}
  otherwise: sum(m * z, storey)**2 / sum(m * z**2, storey)
  refuse:
    - {when: cores_effective_mass > total_mass, say: the effective mass cannot be more than that of the building.}
  source: *straight
  examples:
    - {given: *five, expect: 4.0909 t, within: 0.01 %, from: "Worked separately, 15² / 55"}

strain_penetration:
  title: Strain penetration length
  symbol: L_sp
  unit: mm
  where: {f: steel_yield_strength, d: core_bar_diameter}
  in_units: {f: MPa, d: mm}
  formula: 0.022 * f * d
  detail: formula
  source: {document: hoult2014, at: Eq. 3, evidence: primary}
  examples:
    - {given: {steel_yield_strength: [500 MPa], core_bar_diameter: [16 mm]}, expect: 176 mm, from: Worked separately}

hinge_coefficient:
  title: Hardening coefficient of the hinge
  symbol: k_h
  formula: min(0.2 * (steel_ultimate_strength / steel_yield_strength - 1), 0.08)
  detail: formula
  source: {document: hoult2014, at: Appendix, evidence: primary}
  examples:
    - given: {steel_yield_strength: [500 MPa, 400 MPa], steel_ultimate_strength: [540 MPa, 600 MPa]}
      expect: [0.016, 0.08]
      from: Worked separately

hinge_length_basis:
  title: Wall length taken for the hinge
  input: building.core_assessment.hinge_length_from
  choices: [depth, web]
  default: depth
  source: &wall_length
    document: hoult2014
    at: Eq. 4
    evidence: derived
    basis: >-
      The paper's wall length could be the web's or, about the minor axis, the flange's. The depth of the section in the
      direction of bending is taken, since it is the length that spreads the hinge and usually gives the smaller capacity.

hinge_wall_length:
  title: Wall length in the direction of bending
  symbol: l_w
  unit: mm
  branches:
    - {when: "hinge_length_basis == 'web' or label(bending) in ('major', 'major-reversed')", formula: core_web}
    - {when: otherwise, formula: core_depth}
  detail: formula
  source: *wall_length

plastic_hinge_length:
  title: Plastic hinge length
  symbol: L_p
  unit: mm
  formula: hinge_coefficient * cores_effective_height + 0.1 * hinge_wall_length + strain_penetration
  tabulate: [core_yield_displacement, hinge_coefficient, hinge_wall_length, strain_penetration]
  source: {document: hoult2014, at: Eq. 4, evidence: primary}
  notes: >-
    Eqs 1 to 4 are from Priestley et al. 2007. Hoult et al. warn that they may not hold for unconfined walls, and that
    the hinge length of lightly reinforced walls needs more research.
  examples:
    - given: {hinge_coefficient: [0.016], cores_effective_height: 13 m, hinge_wall_length: 6300 mm, strain_penetration: [176 mm]}
      expect: 1014 mm
      from: Worked separately, 208 + 630 + 176

core_yield_displacement:
  title: Displacement at first yield
  symbol: Δ_y
  unit: mm
  formula: yield_curvature * (cores_effective_height + strain_penetration)**2 / 3
  detail: formula
  source: {document: hoult2014, at: Eq. 1, evidence: primary}

core_displacement:
  title: Displacement of a core at the effective height
  symbol: Δ_c
  arguments: {phi: 1/km, M: kN*m}
  unit: mm
  where: {H: cores_effective_height, phi_y: yield_curvature, M_y: yield_moment, L_p: plastic_hinge_length}
  branches:
    - when: bars_at_failure == 'elastic' or phi <= phi_y
      label: the bars have not yielded
      formula: phi * (H + strain_penetration)**2 / 3
    - when: bars_at_failure == 'yielded' and phi > phi_y
      label: the bars have yielded
      formula: core_yield_displacement * (M / M_y) + (phi - phi_y * (M / M_y)) * L_p * H
      source: {at: Eq. 2}
  tabulate: []
  source: {document: hoult2014, at: Eq. 1, evidence: primary}
  examples:
    - given:
        <<: &hinge
          bars_at_failure: yielded
          yield_curvature: 1 1/km
          yield_moment: 1000 kN*m
          cores_effective_height: 11.8 m
          strain_penetration: 200 mm
          plastic_hinge_length: 1 m
        phi: 0.5 1/km
        M: 600 kN*m
      expect: 24 mm
      from: Worked separately, 0.5 × 12² / 3
    - {given: {<<: *hinge, phi: 3.1 1/km, M: 1100 kN*m}, expect: 76.4 mm, from: "Worked separately, 48 × 1.1 + 2 × 11.8"}

section_displacement:
  title: Displacement along each core's curve
  symbol: Δ_j
  unit: mm
  formula: core_displacement(section_curvature, section_moment)
  valid:
    - when: all(difference(section_displacement, curvature_step) >= 0 mm, curvature_step)
      else: A core loses strength so fast that its displacement falls before the last limit state. Lower the strain limits.
  detail: bookkeeping
  source: {document: hoult2014, at: "Eqs 1, 2", evidence: primary}

sway:
  title: Way the building sways
  type: text
  branches:
    - {when: label(direction) == 'X' and label(sense) == 'positive', formula: "'+X'"}
    - {when: label(direction) == 'X' and label(sense) == 'negative', formula: "'-X'"}
    - {when: label(direction) == 'Y' and label(sense) == 'positive', formula: "'+Y'"}
    - {when: label(direction) == 'Y' and label(sense) == 'negative', formula: "'-Y'"}
  detail: bookkeeping
  source: &facing
    document: hoult2014
    at: §3
    evidence: derived
    basis: A cantilever's base is compressed on the side towards which it sways.

core_bending:
  title: Way each core bends
  symbol: B_c
  type: text
  table:
    by: [core_opening, sway]
    rows:
      - [+X, +X, tips-in-compression]
      - [+X, -X, web-in-compression]
      - [+X, +Y, major]
      - [+X, -Y, major-reversed]
      - [-X, -X, tips-in-compression]
      - [-X, +X, web-in-compression]
      - [-X, -Y, major]
      - [-X, +Y, major-reversed]
      - [+Y, +Y, tips-in-compression]
      - [+Y, -Y, web-in-compression]
      - [+Y, -X, major]
      - [+Y, +X, major-reversed]
      - [-Y, -Y, tips-in-compression]
      - [-Y, +Y, web-in-compression]
      - [-Y, +X, major]
      - [-Y, -X, major-reversed]
  tabulate: []
  source: *facing

swaying_limit_displacement:
  title: Limit of each core, for the way it bends
  symbol: Δ_l,c
  unit: mm
  formula: at(core_displacement(limit_curvature, limit_moment), bending, core_bending)
  tabulate: []
  source: *facing

limiting_displacement:
  title: Limiting displacement of the building
  symbol: Δ_l
  unit: mm
  formula: smallest(swaying_limit_displacement, core)
  tabulate: [limiting_core]
  source: {document: hoult2014, at: §4, evidence: primary}

limiting_core:
  title: Core that sets the limit
  type: text
  formula: at_largest(label(core), -swaying_limit_displacement, core)
  detail: formula
  source: {document: hoult2014, at: §4, evidence: primary}

core_moment_at:
  title: Moment on each core's curve at a displacement
  symbol: M_c
  arguments: {Delta: mm}
  unit: kN*m
  formula: at(interpolate(Delta, section_displacement, section_moment, curvature_step), bending, core_bending)
  detail: bookkeeping
  source: {document: hoult2014, at: §4, evidence: primary}

core_limit_force:
  title: Force in each core at the limiting displacement
  symbol: F_limit
  unit: kN
  formula: core_moment_at(limiting_displacement) / cores_effective_height
  tabulate: []
  source: {document: hoult2014, at: Eq. 5, evidence: primary}

limit_base_shear:
  title: Base shear at each limit state
  symbol: V_b,limit
  unit: kN
  formula: sum(core_limit_force, core)
  detail: formula
  source: {document: hoult2014, at: §4, evidence: primary}

secant_stiffness:
  title: Secant stiffness
  symbol: K_limit
  unit: kN/m
  formula: limit_base_shear / limiting_displacement
  source: {document: hoult2014, at: Eq. 6, evidence: primary}
  examples:
    - {given: {limit_base_shear: 2000 kN, limiting_displacement: 50 mm}, expect: 40000 kN/m, from: Worked separately}

secant_period:
  title: Secant period
  symbol: T_limit
  unit: s
  formula: sqrt(4 * pi**2 * cores_effective_mass / secant_stiffness)
  detail: formula
  source: {document: hoult2014, at: Eq. 7, evidence: primary}
  examples:
    - {given: {cores_effective_mass: 2500 t, secant_stiffness: 40000 kN/m}, expect: 1.5708 s, within: 0.01 %, from: Worked separately}

limit_displacement_demand:
  title: Displacement demand at each limit state
  symbol: Δ_d
  unit: mm
  formula: elastic_displacement(secant_period)
  detail: formula
  source: {document: hoult2014, at: §5, evidence: primary}

limit_state_reached:
  title: Limit state reached
  symbol: Reached
  type: boolean
  formula: limit_displacement_demand >= limiting_displacement
  warn:
    - when: limit_state_reached and not previous(limit_state_reached, limit_state, true)
      say: >-
        The spectrum rises so steeply that a limit state is reached where an earlier one is not. A slightly softer
        building would pass both.
  tabulate: [secant_period, limit_displacement_demand, limiting_displacement]
  source: {document: hoult2014, at: §5, evidence: primary}
  examples:
    - {given: {limit_displacement_demand: 50 mm, limiting_displacement: 50 mm}, expect: true, from: "§5, reached or exceeded"}

drawn_displacement:
  title: Displacements at which the capacity curve is drawn
  unit: mm
  formula: last(limiting_displacement, limit_state) * ((index(capacity_step) - 1) / (count(capacity_step) - 1))**2
  source: {document: mechanics, evidence: derived, basis: "The points are closest near the origin, where the curve bends most."}

figures:
  cores_capacity_curve:
    title: Capacity curve of the cores
    after: core_limit_force
    x: {label: Displacement at the effective height, unit: mm}
    y: {label: Base shear, unit: kN}
    series:
      - x: drawn_displacement
        y: sum(core_moment_at(drawn_displacement), core) / cores_effective_height
        along: capacity_step
      - {x: limiting_displacement, y: limit_base_shear, along: sense, style: points}
  limit_states_on_spectrum:
    title: Limit states on the displacement spectrum. One on or below the spectrum is reached
    after: limit_state_reached
    sample:
      name: T
      unit: s
      from: 0.001 s
      to:
        - min(longest_spectrum_period, 1.5 * largest(largest(largest(secant_period, limit_state), sense), direction))
        - longest_spectrum_period
    x: {label: Period, unit: s}
    y: {label: Displacement, unit: mm}
    series:
      - {label: "spectrum, 5 % damping", x: T, y: elastic_displacement(T)}
      - {x: secant_period, y: limiting_displacement, along: sense, style: points}
