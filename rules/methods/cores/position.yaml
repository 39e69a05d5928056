# Only the method spatial uses these.

core_x:
  title: Position of the core along X
  symbol: x_c
  unit: m
  input: building.cores[core].at.X
  position: 0
  help: &middle The middle of the web, on its centre line, measured from the corner of the plan.
  refuse:
    - when: not 0 m <= core_x <= plan_x
      say: &outside this core is outside the plan, which runs from [0 m, 0 m] to building.plan.

core_y:
  title: Position of the core along Y
  symbol: y_c
  unit: m
  input: building.cores[core].at.Y
  position: 1
  help: *middle
  refuse:
    - {when: not 0 m <= core_y <= plan_y, say: *outside}

entered_core_stiffness_factor:
  title: Factor on the core's stiffness, for cracking
  symbol: c_c,given
  input: building.cores[core].stiffness_factor
  above: 0
  max: 1
  plausible: [0.1, 1]
  help: The cracked stiffness over the gross, as the concrete standard gives it.
