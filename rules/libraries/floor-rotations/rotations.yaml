floor_rotation:
  title: Rotation of each floor in plan
  symbol: θ_z,i
  unit: rad
  input: building.directions[direction].rotations[storey]
  from_export: floor-rotation
  read_with: deflections
  headings: [RZ, Floor rotation]
  min: -0.1 rad
  max: 0.1 rad
  help: About the vertical axis, under the same load as the deflections of the centres of mass.
  refuse:
    - when: given(floor_rotation) and not given(deflection)
      say: rotations go with the deflections of the centres of mass, so give those too.
    - when: given(floor_rotation) and given(deflections_at) and deflections_at == 'edge'
      say: the deflections are those of the edge, so they hold the twist already. Leave the rotations out.
