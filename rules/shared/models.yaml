# What is known of the model behind the deflections.

deflections_at:
  title: Place in plan of the deflections given
  input: building.directions[direction].deflections_at
  from_export: place-of-displacements
  read_with: deflections
  choices: {edge: [worst-edge, corner], centre-of-mass: [center-of-mass, centre, center]}
  help: >-
    Write edge if they are those of the edge that moves most in a spatial model, with the accidental torsion. Write
    centre-of-mass if they are those of the centre of mass, or of a planar model.
  example: edge
