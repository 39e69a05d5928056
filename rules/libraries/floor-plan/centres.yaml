# These are kept out of the method spatial, which joins a case that gives any of its inputs.

usual_mass_centre_x: {title: Middle of the floor along X, unit: m, supplied: case}
usual_mass_centre_y: {title: Middle of the floor along Y, unit: m, supplied: case}

mass_centre_x:
  title: Centre of mass along X
  symbol: x_m
  unit: m
  input: building.storeys[storey].centre_of_mass.X
  position: 0
  otherwise: usual_mass_centre_x
  help: &origin Measured from the corner of the plan. Leave it out to take the middle of the floor.
  refuse:
    - when: given(mass_centre_x) and not 0 m <= mass_centre_x <= plan_x
      say: &outside the centre of mass is outside the plan, which runs from [0 m, 0 m] to building.plan.

mass_centre_y:
  title: Centre of mass along Y
  symbol: y_m
  unit: m
  input: building.storeys[storey].centre_of_mass.Y
  position: 1
  otherwise: usual_mass_centre_y
  help: *origin
  refuse:
    - {when: given(mass_centre_y) and not 0 m <= mass_centre_y <= plan_y, say: *outside}
    - when: given(mass_centre_x) != given(mass_centre_y)
      say: a centre of mass needs both X and Y, such as [12 m, 9 m].
