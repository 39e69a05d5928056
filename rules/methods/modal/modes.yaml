axes:
  mode: {title: Mode, made_by: natural_modes}

natural_modes:
  title: Natural modes
  procedure: stick.modes
  method: >-
    Each eigenvalue λ of the product of the stick's flexibility and mass matrices gives a period, 2π √λ. Its vector is
    the shape, scaled to 1 at the roof. Unless the case sets their number, at least five modes are kept, and enough to
    hold 95 % of the mass. There are never more modes than storeys.
  inputs:
    height: {value: storey_height, unit: m, over: storey}
    mass: {value: storey_mass, unit: kg, over: storey}
    wall: {value: stick_wall, unit: N*m^2, over: storey}
    frame: {value: stick_frame, unit: N/m, over: storey}
    count: {value: requested_modes, optional: true}
    fewest: {value: "5"}
    mass_share: {value: "0.95"}
  outputs:
    modal_period:
      name: period
      title: Period of each mode
      symbol: T_j
      unit: s
      over: mode
      examples:
        - given: &two {storey_height: [3 m, 3 m], storey_mass: [100 t, 100 t], frame_stiffness: [10 MN/m, 10 MN/m]}
          expect: [1.016641 s, 0.388322 s]
          within: 0.0002 %
          from: Worked from ω² = (3 ∓ √5) k / 2m
    mode_shape: {name: shape, title: Mode shape, symbol: "φ_ij", over: [mode, storey]}
    largest_omitted_mass_ratio:
      name: largest_omitted
      title: Greatest share of the mass in a mode left out
      symbol: α_out
      unit: "%"
  source: {document: lam2007, at: §4.1, evidence: derived, basis: Free vibration of a lumped-mass system.}

participation_factor:
  title: Participation factor
  symbol: Γ_j
  where: {m: storey_mass, phi: mode_shape}
  tabulate: []
  formula: sum(m * phi, storey) / sum(m * phi**2, storey)
  source: {document: lumantarna2009, at: §3.2, evidence: derived, basis: "The usual definition, for shapes scaled to 1 at the roof as the paper's are."}
  notes: The paper's Table 3 puts the sign of the second mode on its shape. Here the sign is on the participation factor.
  examples:
    - {given: *two, expect: [1.170820, -0.170820], within: 0.001 %, from: "Worked from (5 ± 3√5) / 10"}

modal_mass:
  title: Effective mass of each mode
  symbol: M_j
  unit: t
  where: {m: storey_mass, phi: mode_shape}
  tabulate: [participation_factor]
  formula: participation_factor * sum(m * phi, storey)
  source: {document: lam2007, at: Eq. 10b, evidence: derived, basis: Eq. 10b with the mode shape for the deflections.}

modal_mass_ratio:
  title: Share of the mass in each mode
  symbol: α_j
  unit: "%"
  formula: modal_mass / total_mass
  source: {document: mechanics, evidence: derived, basis: The effective masses of all the modes add up to the total.}
  examples:
    - {given: *two, expect: [94.72136 %, 5.27864 %], within: 0.001 %, from: "Worked from 1/2 ± 1/√5"}

included_mass_ratio:
  title: Share of the mass in the modes used
  symbol: α
  unit: "%"
  formula: sum(modal_mass_ratio, mode)
  source: {document: mechanics, evidence: derived, basis: The sum over the modes.}

figures:
  mode_shapes:
    title: Mode shapes, each times its participation factor
    after: participation_factor
    x: {label: Participating shape}
    y: {label: Height, unit: m}
    series:
      - {x: participation_factor * mode_shape, y: floor_elevation, along: storey, style: marked}
