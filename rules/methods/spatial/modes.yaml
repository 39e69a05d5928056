spatial_participation:
  title: Participation of each mode along each axis
  symbol: Γ_u
  formula: at(sum(storey_mass * spatial_mode_sway, storey), summed_mode, index(spatial_mode)) / total_mass
  source: &scaled {document: mechanics, evidence: derived, basis: The generalised mass of each shape is the mass of the building.}

spatial_mass_ratio:
  title: Share of the mass in each mode of the spatial model
  symbol: α_u
  unit: "%"
  formula: spatial_participation**2
  source: *scaled
  examples: [{given: {spatial_participation: 0.8}, expect: 64 %, from: Worked separately}]

spatial_twist_ratio:
  title: Share of the rotary inertia in each mode
  symbol: α_θ
  unit: "%"
  where: {m: storey_mass, l: radius_of_gyration}
  formula: at(sum(m * l**2 * spatial_mode_twist, storey), summed_mode, index(spatial_mode))**2 / (total_mass * sum(m * l**2, storey))
  tabulate: [spatial_period]
  source: *scaled
  examples:
    - given: {storey_mass: [100 t], radius_of_gyration: [10 m], spatial_mode_twist: [[0.06 1/m]], spatial_mode: ["1"]}
      expect: 36 %
      from: Worked separately

modelled_period:
  title: Period of the mode with the most mass along the load
  symbol: T_model
  unit: s
  formula: at(at_largest(spatial_period, spatial_mass_ratio, spatial_mode), plan_axis, label(direction))
  source: {document: mechanics, evidence: derived, basis: That mode governs the base shear in its direction.}
  examples:
    - given: {direction: [X, Y], spatial_period: [1.4 s, 1.2 s], spatial_mass_ratio: [[20 %, 50 %], [40 %, 20 %]]}
      expect: [1.2 s, 1.4 s]
      from: Worked separately
