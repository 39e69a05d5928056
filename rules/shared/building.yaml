axes:
  direction: {title: Direction, from: building.directions, labels: [X, Y], sections: true, headings: [Dir, Axis]}
  storey: {title: Storey, from: building.storeys, labelled_by: storey_name, last_first: true}

gravity:
  title: Acceleration of gravity
  symbol: g
  unit: m/s^2
  formula: 9.80665 m/s^2
  source: {document: mechanics, at: Standard gravity, evidence: derived, basis: The conventional value.}

structural_system:
  title: Structural system
  input: building.system
  or_each: building.directions[direction].system
  choices:
    concrete-moment-frame: []
    steel-moment-frame: []
    eccentrically-braced-steel-frame: []
    concentrically-braced-steel-frame: []
    walls: [wall, shear-walls]
    wall-frame: [dual]
    masonry: []
    timber: []
    other: []
  example: concrete-moment-frame

storey_name:
  title: Storey name
  type: text
  input: building.storeys[storey].name
  headings: [Level, Floor, Level name, Floor name, Floor level]

storey_height:
  title: Storey height
  symbol: h_s,i
  unit: m
  input: building.storeys[storey].height
  from_export: storey-height
  headings: [Floor height, Floor to floor, Floor to floor height, Interstorey height, h, hi]
  running_total: [Elevation, Elev, Level, Floor level, Floor elevation, Height above base, Height above ground, RL, FFL, SSL, z, zi]
  above: 0 m
  plausible: [2 m, 15 m]
  help: Give the height from floor to floor, and not the elevation. Storeys go from the lowest up.

storey_mass:
  title: Storey mass
  symbol: m_i
  unit: t
  input: building.storeys[storey].mass
  from_export: storey-mass
  headings: [Seismic mass, Floor mass, Mass X, m, mi]
  above: 0 t
  plausible: [1 t, 100000 t]
  where: {W: entered_storey_weight, g: gravity}
  otherwise: W / g
  refuse:
    - when: given(storey_mass) and given(entered_storey_weight)
      say: a storey takes a mass or a weight, not both.
  source: {document: mechanics, evidence: derived, basis: Mass is weight divided by gravity.}
  examples:
    - {given: {entered_storey_weight: [980.665 kN]}, expect: 100 t, from: Worked from the formula}

entered_storey_weight:
  title: Storey weight
  symbol: W_given,i
  unit: kN
  input: building.storeys[storey].weight
  headings: [Seismic weight, Floor weight, W, Wi]
  above: 0 kN
  plausible: [10 kN, 1000000 kN]
  otherwise: weight_from_loads

weight_from_loads:
  title: Storey weight from areas and loads
  unit: kN
  supplied: case

storey_weight:
  title: Seismic weight of each storey
  symbol: W_i
  unit: kN
  where: {m: storey_mass, g: gravity}
  formula: m * g
  source: {document: mechanics, evidence: derived, basis: Weight is mass times gravity.}

total_mass:
  title: Total mass
  symbol: m
  unit: t
  formula: sum(storey_mass, storey)
  source: {document: mechanics, evidence: derived, basis: The sum over the storeys.}

floor_elevation:
  title: Height of each floor above the base
  symbol: z_i
  unit: m
  formula: sum_up(storey_height, storey)
  source: {document: mechanics, evidence: derived, basis: The running sum of the storey heights.}
  examples:
    - {given: {storey_height: [4 m, 3 m, 3 m]}, expect: [4 m, 7 m, 10 m], from: Worked from the formula}

building_height:
  title: Height of the building
  symbol: H
  unit: m
  formula: sum(storey_height, storey)
  source: {document: mechanics, evidence: derived, basis: From the base to the highest seismic mass.}

plan_x:
  title: Plan dimension along X
  symbol: L_X
  unit: m
  input: building.plan.X
  above: 0 m
  plausible: [2 m, 1000 m]
  example: 24 m

plan_y:
  title: Plan dimension along Y
  symbol: L_Y
  unit: m
  input: building.plan.Y
  above: 0 m
  plausible: [2 m, 1000 m]
  example: 18 m

width_across_load:
  title: Plan dimension across the load
  symbol: b
  unit: m
  branches:
    - {when: label(direction) == 'X', formula: plan_y}
    - {when: label(direction) == 'Y', formula: plan_x}
  source: {document: mechanics, evidence: derived, basis: A load along one axis acts across the other.}

applied_base_shear:
  title: Base shear under which the deflections were found
  symbol: V_a
  unit: kN
  input: building.directions[direction].applied_base_shear
  from_export: base-shear
  headings: [Base shear]
  read_with: deflections
  above: 0 kN
  otherwise: modelled_base_shear

deflection:
  title: Floor deflection
  symbol: δ_i
  unit: mm
  input: building.directions[direction].deflections[storey]
  from_export: centre-displacement
  headings: [Displacement, Floor displacement, Lateral displacement, Disp, U, d]
  min: 0 mm
  plausible: [0 mm, 3 m]
  otherwise: modelled_deflection
  help: Give the deflection of each floor relative to the base, from the lowest up. It is positive along the load.
  refuse:
    - when: last(deflection, storey) <= 0 mm
      say: the roof does not move, so these deflections give no shape.
    - when: last(deflection, storey) < first(deflection, storey)
      say: the roof moves less than the lowest floor. List the deflections from the lowest floor up.

storey_stiffness:
  title: Storey stiffness
  unit: kN/m
  over: [direction, storey]
  supplied: case

modelled_deflection:
  title: Floor deflection from a model of the building
  unit: mm
  supplied: case

modelled_base_shear:
  title: Base shear applied to a model of the building
  unit: kN
  supplied: case
