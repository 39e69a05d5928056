axes:
  core: {title: Core, from: building.cores, labelled_by: core_name}

core_name:
  title: Core name
  type: text
  input: building.cores[core].name
  example: stair

core_web:
  title: Length of the web
  symbol: l_web
  unit: mm
  input: building.cores[core].web
  above: 0 mm
  plausible: [600 mm, 30 m]
  help: Overall. For a plain wall, its length.
  example: 6300 mm
  refuse:
    - {when: core_web <= 2 * core_thickness, say: the web must be longer than twice the thickness.}

core_thickness:
  title: Thickness of the walls
  symbol: t_w
  unit: mm
  input: building.cores[core].thickness
  above: 0 mm
  plausible: [100 mm, 1500 mm]
  example: 200 mm

core_flange:
  title: Length of each flange
  symbol: b_f
  unit: mm
  input: building.cores[core].flange
  min: 0 mm
  default: 0 mm
  plausible: [0 mm, 30 m]
  help: Overall, from the back of the web. A plain wall has none.
  example: 2650 mm
  refuse:
    - when: 0 mm < core_flange < core_thickness
      say: a flange is measured from the back of the web, so it cannot be shorter than the thickness.
  source: &geometry {document: mechanics, evidence: derived, basis: The geometry of the gross section.}

core_lip:
  title: Length of each lip
  symbol: w_lip
  unit: mm
  input: building.cores[core].lip
  min: 0 mm
  default: 0 mm
  help: Overall, from the outer face of the flange.
  refuse:
    - when: 0 mm < core_lip < core_thickness
      say: a lip is measured from the outer face of the flange, so it cannot be shorter than the thickness.
    - {when: 2 * core_lip >= core_web, say: "the lips meet, and a closed box is not a C-shaped core."}
    - when: core_lip > 0 mm and core_flange <= 2 * core_thickness
      say: lips need flanges longer than twice the thickness.
  source: *geometry

core_opening:
  title: Way the core opens
  input: building.cores[core].opens_towards
  choices: {+X: [X+], -X: [−X, X-], +Y: [Y+], -Y: [−Y, Y-]}
  help: The way its flanges point. For a plain wall, a direction at right angles to its length.
  example: +X

core_axial_load:
  title: Axial load at the base
  symbol: N
  unit: kN
  input: building.cores[core].axial_load
  plausible: [0 kN, 1000000 kN]
  help: The gravity load that acts with the earthquake. Compression is positive.
  example: 6760 kN

core_depth:
  title: Depth across the web
  symbol: b_c
  unit: mm
  formula: max(core_flange, core_thickness)
  detail: formula
  source: *geometry

core_lip_projection:
  title: Projection of each lip
  symbol: p_lip
  unit: mm
  formula: max(core_lip - core_thickness, 0 mm)
  detail: formula
  source: *geometry

core_area:
  title: Gross area
  symbol: A_g
  unit: m^2
  where: &sides {l: core_web, b: core_depth, t: core_thickness, p: core_lip_projection, A: core_area, x: core_centroid}
  formula: t * (l + 2 * (b - t) + 2 * p)
  source: *geometry
  examples:
    - given: &lift {core_web: [6300 mm], core_flange: [2650 mm], core_thickness: [200 mm], core_lip: [400 mm]}
      expect: 2.32 m^2
      from: concreteproperties 0.7.0

core_axial_stress:
  title: Mean axial stress
  symbol: σ_N
  unit: MPa
  formula: core_axial_load / core_area
  detail: formula
  source: *geometry

core_centroid:
  title: Centroid, from the back of the web
  symbol: x_g
  unit: mm
  where: *sides
  formula: t * (l * t / 2 + b**2 - t**2 + p * (2 * b - t)) / A
  detail: formula
  source: *geometry
  examples:
    - {given: *lift, expect: 744.181 mm, within: 0.001 %, from: concreteproperties 0.7.0}

core_major_inertia:
  title: Second moment of area about the major axis
  symbol: I_maj
  unit: m^4
  where: *sides
  formula: (b * l**3 - (b - 2 * t) * (l - 2 * t)**3 - t * (l - 2 * t - 2 * p)**3) / 12
  detail: formula
  source: *geometry
  examples:
    - {given: *lift, expect: 13.93723 m^4, within: 0.001 %, from: "Worked separately, leg by leg"}

core_minor_inertia:
  title: Second moment of area about the minor axis
  symbol: I_min
  unit: m^4
  where: *sides
  formula: (l * t**3 + 2 * t * (b**3 - t**3) + 2 * p * (b**3 - (b - t)**3)) / 3 - A * x**2
  tabulate: [core_area, core_centroid, core_major_inertia]
  source: *geometry
  examples:
    - {given: *lift, expect: 1.732655 m^4, within: 0.001 %, from: "Worked separately, leg by leg"}
