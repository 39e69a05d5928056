# The drawing of the plan. No result depends on these rules.

axes:
  plan_corner: {title: Corner, count: 4, bulk: true}
  member_end: {title: End, count: 2, bulk: true}
  core_corner: {title: Corner of the core, count: 6, bulk: true}

figures:
  bracing_plan:
    title: Plan, with the centres of every floor and the greatest design shear in each member
    after: floor_flexibilities
    x: {label: X, unit: m}
    y: {label: Y, unit: m}
    equal_scales: true
    series:
      - {x: floor_corner_x, y: floor_corner_y, along: plan_corner, style: outline}
      - {label: wall or core, x: solid_end_x, y: bracing_end_y, along: member_end, style: thick, text: ["{greatest_listed_shear}"]}
      - {label: frame or brace, x: frame_end_x, y: bracing_end_y, along: member_end, style: dashed, text: ["{greatest_listed_shear}"]}
      - label: wall or core
        x: core_corner_x
        y: core_corner_y
        along: core_corner
        style: thick
        text: ["X: {greatest_core_shear_x}", "Y: {greatest_core_shear_y}"]
      - {label: centre of mass, x: mass_centre_x, y: mass_centre_y, along: storey, style: points}
      - {label: centre of rigidity, x: rigidity_centre_x, y: rigidity_centre_y, along: storey, style: points}
      - {label: shear centre of a core, x: core_centre_x, y: core_centre_y, style: points}

core_centre_x: {title: Position of the shear centre along X, unit: m, supplied: case}
core_centre_y: {title: Position of the shear centre along Y, unit: m, supplied: case}
core_corner_x: {title: Corner of a core along X, unit: m, supplied: case}
core_corner_y: {title: Corner of a core along Y, unit: m, supplied: case}
greatest_core_shear_x: {title: Greatest design shear in a core along X, unit: kN, supplied: case}
greatest_core_shear_y: {title: Greatest design shear in a core along Y, unit: kN, supplied: case}

floor_corner_x:
  title: Corner of each floor along X
  unit: m
  branches:
    - {when: 2 <= index(plan_corner) <= 3, formula: "at(slab_middle + slab_length / 2, plan_axis, 'X')"}
    - {when: otherwise, formula: "at(slab_middle - slab_length / 2, plan_axis, 'X')"}
  source: &drawn {document: mechanics, evidence: derived, basis: The geometry of the plan.}
  examples: [{given: {plan_x: 30 m, plan_y: 18 m, storey: [L1]}, expect: [0 m, 30 m, 30 m, 0 m], from: Worked separately}]

floor_corner_y:
  title: Corner of each floor along Y
  unit: m
  branches:
    - {when: index(plan_corner) >= 3, formula: "at(slab_middle + slab_length / 2, plan_axis, 'Y')"}
    - {when: otherwise, formula: "at(slab_middle - slab_length / 2, plan_axis, 'Y')"}
  source: *drawn
  examples: [{given: {plan_x: 30 m, plan_y: 18 m, storey: [L1]}, expect: [0 m, 0 m, 18 m, 18 m], from: Worked separately}]

bracing_end_offset:
  title: Distance along a member from its middle to each end
  unit: m
  branches:
    - {when: bracing_kind == 'wall', formula: "(index(member_end) - 1.5) * first(bracing_length, storey)"}
    - {when: otherwise, label: it has no length of its own, formula: "(index(member_end) - 1.5) * min(plan_x, plan_y) / 2"}
  source: *drawn
  examples:
    - given: {bracing_kind: [wall, frame], bracing_length: [[6 m, 6 m]], plan_x: 30 m, plan_y: 20 m}
      expect: [[-3 m, 3 m], [-5 m, 5 m]]
      from: Worked separately

bracing_end_x:
  title: End of each member along X
  unit: m
  formula: bracing_x + bracing_end_offset * cos(bracing_angle)
  source: *drawn

bracing_end_y:
  title: End of each member along Y
  unit: m
  formula: bracing_y + bracing_end_offset * sin(bracing_angle)
  source: *drawn

solid_end_x:
  title: End of each wall or section along X
  unit: m
  valid: [{when: bracing_kind != 'frame', else: It is a frame.}]
  formula: bracing_end_x
  source: *drawn

frame_end_x:
  title: End of each frame along X
  unit: m
  valid: [{when: bracing_kind == 'frame', else: It is not a frame.}]
  formula: bracing_end_x
  source: *drawn

greatest_listed_shear:
  title: Greatest design shear in each listed member
  unit: kN
  formula: at(largest(design_bracing_shear, storey), member, index(bracing))
  source: {document: mechanics, evidence: derived, basis: The listed members come first in the model.}
