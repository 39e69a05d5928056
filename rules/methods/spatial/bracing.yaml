# The members as the case lists them.

axes:
  bracing: {title: Member, from: building.bracing, labelled_by: bracing_name}

bracing_name:
  title: Member name
  type: text
  input: building.bracing[bracing].name
  headings: [Mark, Label, Wall, Pier, ID]
  example: W1

bracing_x:
  title: Position along X
  symbol: x_b
  unit: m
  input: building.bracing[bracing].at.X
  position: 0
  headings: [X, X coordinate]
  help: &middle The middle of the member, measured from the corner of the plan.
  example: 0 m
  refuse:
    - when: not 0 m <= bracing_x <= plan_x
      say: &outside this member is outside the plan, which runs from [0 m, 0 m] to building.plan.

bracing_y:
  title: Position along Y
  symbol: y_b
  unit: m
  input: building.bracing[bracing].at.Y
  position: 1
  headings: [Y, Y coordinate]
  help: *middle
  example: 9 m
  refuse:
    - {when: not 0 m <= bracing_y <= plan_y, say: *outside}

bracing_angle:
  title: Angle on plan
  symbol: β_b
  unit: deg
  input: building.bracing[bracing].along
  words: {X: 0 deg, Y: 90 deg}
  headings: [Angle, Direction, Orientation]
  min: -360 deg
  max: 360 deg
  help: X, Y, or an angle from X towards Y, such as 30 deg.
  example: Y

bracing_top:
  title: Highest storey
  type: text
  input: building.bracing[bracing].top
  headings: [Top storey, Top level, To]
  help: The last storey that the member rises through. Leave it out if the member reaches the roof.
  refuse:
    - when: given(bracing_top) and not any(label(storey) == bracing_top, storey)
      say: no storey above the base has this name. Write it exactly as building.storeys does.

bracing_bottom:
  title: Lowest storey
  type: text
  input: building.bracing[bracing].bottom
  headings: [Bottom storey, Bottom level, From]
  refuse:
    - when: given(bracing_bottom) and any(label(storey) == bracing_bottom and index(storey) > 1, storey)
      say: &floating >-
        this member does not reach the base. A member that stands on a beam or a slab is outside the spatial model, so
        analyse the building in a 3D program.
    - when: given(bracing_bottom) and not any(label(storey) == bracing_bottom, storey)
      say: no storey above the base has this name. Leave it out for a member that starts at the base or below it.

bracing_length:
  title: Length of the wall
  symbol: l_b
  unit: m
  input: building.bracing[bracing].length[storey]
  headings: [L, Lw]
  same_for_all: true
  min: 0 m
  plausible: [0 m, 100 m]
  help: Give a wall its length, thickness and modulus. Or give flexural_rigidity for a section, or storey_stiffness for a frame.
  example: 6 m
  refuse:
    - when: given(bracing_length) and not previous(given(bracing_length), storey, true)
      say: &gap >-
        the storey below has no value, so this member does not reach the base. Give a value for every storey from the
        lowest to its top.
    - when: bracing_length**2 > plan_x**2 + plan_y**2
      say: this wall is longer than the plan can hold.

bracing_thickness:
  title: Thickness of the wall
  symbol: t_b
  unit: mm
  input: building.bracing[bracing].thickness[storey]
  headings: [t, tw]
  same_for_all: true
  min: 0 mm
  plausible: [0 mm, 1500 mm]
  example: 200 mm
  refuse:
    - {when: "given(bracing_thickness) and not previous(given(bracing_thickness), storey, true)", say: *gap}
    - when: bracing_thickness > bracing_length > 0 m
      say: this wall is thicker than it is long. Check the units, and that the two are not swapped.

bracing_modulus:
  title: Elastic modulus
  symbol: E_b
  unit: GPa
  input: building.bracing[bracing].modulus[storey]
  headings: [E, Ec]
  same_for_all: true
  above: 0 GPa
  plausible: [1 GPa, 60 GPa]
  example: 30 GPa

bracing_given_stiffness_factor:
  title: Factor on the stiffness, for cracking
  symbol: c_given
  input: building.bracing[bracing].stiffness_factor[storey]
  headings: [Cracking factor, Modifier, Stiffness modifier]
  same_for_all: true
  above: 0
  max: 1
  plausible: [0.1, 1]
  help: The cracked stiffness over the gross, as the concrete or masonry standard gives it.
  example: 0.4

bracing_given_flexural_rigidity:
  title: Flexural rigidity of the section
  symbol: EI_given
  unit: GN*m^2
  input: building.bracing[bracing].flexural_rigidity[storey]
  headings: [EI]
  same_for_all: true
  min: 0 GN*m^2
  plausible: [0 GN*m^2, 1000000 GN*m^2]
  refuse:
    - {when: "given(bracing_given_flexural_rigidity) and not previous(given(bracing_given_flexural_rigidity), storey, true)", say: *gap}

bracing_given_shear_rigidity:
  title: Shear rigidity of the section
  symbol: GA_given
  unit: MN
  input: building.bracing[bracing].shear_rigidity[storey]
  headings: [GA, GAs, GAv]
  same_for_all: true
  min: 0 MN
  help: The shear modulus times the shear area. Leave it out to neglect shear deformation.
  refuse:
    - when: bracing_given_shear_rigidity <= 0 MN and bracing_given_flexural_rigidity > 0 GN*m^2
      say: a section needs a shear rigidity above zero. Leave it out to neglect shear deformation.

bracing_given_storey_stiffness:
  title: Storey stiffness of the frame or brace
  symbol: k_given
  unit: MN/m
  input: building.bracing[bracing].storey_stiffness[storey]
  headings: [Stiffness, k]
  same_for_all: true
  min: 0 MN/m
  plausible: [0 MN/m, 100000 MN/m]
  help: Storey shear over storey drift, for this frame or brace alone.
  refuse:
    - {when: "given(bracing_given_storey_stiffness) and not previous(given(bracing_given_storey_stiffness), storey, true)", say: *gap}

bracing_kind:
  title: Kind of member
  type: text
  where: {EI: bracing_given_flexural_rigidity, GA: bracing_given_shear_rigidity, k: bracing_given_storey_stiffness}
  branches:
    - {when: "any(given(k), storey)", formula: "'frame'"}
    - {when: "any(given(EI) or given(GA), storey) and not any(given(k), storey)", formula: "'section'"}
    - {when: otherwise, formula: "'wall'"}
  refuse:
    - when: any(given(k), storey) and any(given(EI) or given(GA), storey)
      say: &one a member is a wall by its dimensions, a section by its rigidities or a frame by its storey stiffness. Give only one of these.
    - when: bracing_kind != 'wall' and any(given(bracing_length) or given(bracing_thickness) or given(bracing_modulus), storey)
      say: *one
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}
  examples:
    - {given: {bracing_given_storey_stiffness: [[80 MN/m]]}, expect: frame, from: Read from the case}
    - {given: {bracing_given_flexural_rigidity: [[80 GN*m^2]]}, expect: section, from: Read from the case}

cracked_stiffness_factor:
  title: Factor on the stiffness of a wall, where the case gives none
  symbol: c_cr
  formula: "0.5"
  source: {document: en1998-1, at: 4.3.1(7), evidence: unverified}
  notes: Half of the gross stiffness is taken under every code. A lightly loaded wall can have less.
  examples: [{given: {}, expect: 0.5, from: 4.3.1(7)}]

bracing_stiffness_factor:
  title: Factor on the stiffness of each member
  symbol: c_b
  where: {c: bracing_given_stiffness_factor}
  branches:
    - {when: given(c), formula: c}
    - {when: not given(c) and bracing_kind == 'wall' and bracing_is_present, formula: cracked_stiffness_factor}
    - {when: otherwise, label: the stiffness is taken as given, formula: "1"}
  source: *read
  examples: [{given: {bracing_kind: [wall, frame], storey: [L1]}, expect: [0.5, 1], from: Read from the case}]

bracing_is_present:
  title: The member rises through the storey
  type: boolean
  over: [bracing, storey]
  formula: not given(bracing_top) or index(storey) <= at(index(storey), storey, bracing_top)
  source: *read
  examples:
    - {given: {storey: [L1, L2, L3], bracing_top: [L2]}, expect: [true, true, false], from: Read from the case}

modulus_ratio:
  title: Elastic modulus over shear modulus
  symbol: n_G
  formula: "2.4"
  source: {document: mechanics, evidence: derived, basis: "It is 2 (1 + ν), with a Poisson's ratio of 0.2."}

bracing_flexural_rigidity:
  title: Flexural rigidity of each member
  symbol: EI_b
  unit: GN*m^2
  where: &wall {c: bracing_stiffness_factor, E: bracing_modulus, t: bracing_thickness, l: bracing_length}
  branches:
    - {when: bracing_is_present and bracing_kind == 'wall', label: a wall, formula: c * E * t * l**3 / 12}
    - {when: bracing_is_present and bracing_kind == 'section', label: a section, formula: c * bracing_given_flexural_rigidity}
    - {when: otherwise, formula: 0 GN*m^2}
  refuse:
    - when: >-
        bracing_kind != 'frame' and bracing_flexural_rigidity <= 0 GN*m^2 and (given(l) or given(bracing_given_flexural_rigidity))
        and (index(storey) == 1 or next(bracing_flexural_rigidity, storey, 0 GN*m^2) > 0 GN*m^2)
      say: *floating
  source: &beam {document: mechanics, evidence: derived, basis: A cantilever that deforms in bending and in shear.}
  assumptions: A wall is a rectangle on its own. A wall that meets it adds no flange.
  examples:
    - given: &six {bracing_length: [[6 m]], bracing_thickness: [[200 mm]], bracing_modulus: [[30 GPa]], bracing_stiffness_factor: [[0.4]]}
      expect: 43.2 GN*m^2
      from: Worked separately, 12 × 0.2 × 216 / 12
    - {given: {bracing_given_flexural_rigidity: [[80 GN*m^2]]}, expect: 80 GN*m^2, from: Taken as given}

bracing_shear_rigidity:
  title: Shear rigidity of each member
  symbol: GA_b
  unit: MN
  where: *wall
  branches:
    - {when: bracing_is_present and bracing_kind == 'wall', label: a wall, formula: 5 * c * E * t * l / (6 * modulus_ratio)}
    - when: bracing_is_present and any(given(bracing_given_shear_rigidity), storey)
      label: a section
      formula: c * bracing_given_shear_rigidity
    - {when: otherwise, formula: 0 MN}
  source: *beam
  assumptions: The shear area of a wall is 5/6 of its section. A section with no shear rigidity deforms in bending alone.
  examples:
    - {given: *six, expect: 5000 MN, from: "Worked separately, 5 GPa × 1 m²"}

bracing_storey_stiffness:
  title: Storey stiffness of each member
  symbol: k_b
  unit: MN/m
  branches:
    - when: bracing_is_present and bracing_kind == 'frame'
      label: a frame or brace
      formula: bracing_stiffness_factor * bracing_given_storey_stiffness
    - {when: otherwise, formula: 0 MN/m}
  refuse:
    - when: >-
        bracing_given_storey_stiffness <= 0 MN/m
        and (index(storey) == 1 or next(bracing_storey_stiffness, storey, 0 MN/m) > 0 MN/m)
      say: *floating
  source: {document: mechanics, evidence: derived, basis: A frame or a brace is one spring in each storey.}
  examples:
    - given: {bracing_given_storey_stiffness: [[80 MN/m]], bracing_stiffness_factor: [[0.5]]}
      expect: 40 MN/m
      from: Worked separately
