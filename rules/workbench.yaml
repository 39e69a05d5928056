# What the workbench needs beyond the inputs that the packs declare.
start:
  countries: # the first code of each is chosen until the user takes another
    - {title: Australia, codes: [as1170.4-2018, as1170.4-2024, as1170.4-2007, as1170.4-lam2007]}
    - {title: Malaysia, codes: [my-na-2017, my-na-2017-workbook, my-na-2015-draft]}
    - {title: Another country, codes: [en1998-1, site-specific, minimum-lam2016]}
  checks: # the first is ticked
    - {title: Design actions, text: "Base shear, storey forces and overturning", methods: [static]}
    - {title: Drift and P-delta, text: From your model's deflections or stiffnesses, methods: [static, drift]}
    - {title: Walls and torsion, text: Draw the walls and frames on a plan, methods: [static, spatial]}
    - {title: Modal analysis, text: From storey stiffnesses or walls, methods: [modal]}
    - {title: Parts and components, text: "Parapets, ceilings and plant", methods: [parts]}
    - {title: An existing building, text: "Force, energy and displacement, from a pushover curve", methods: [three-methods]}

shown: # from the start, though the rules can do without them
  - code.location
  - code.detailing
  - code.ductility
  - code.performance_factor
  - code.ductility_class
  - code.behaviour_factor
  - building.plan.X
  - building.plan.Y
  - building.directions[direction].period

plan:
  method: spatial # offered while the case has no members
  size: [building.plan.X, building.plan.Y]
  members: # the keys that place each kind. The first kind can be drawn
    - list: building.bracing
      position: [at.X, at.Y]
      angle: along
      angles: {X: 0 deg, Y: 90 deg}
      length: length
      name: W
      copied: [thickness, modulus, stiffness_factor] # from the last wall to a new one
    - list: building.cores
      position: [at.X, at.Y]
      angle: opens_towards
      angles: {+Y: 0 deg, -X: 90 deg, -Y: 180 deg, +X: 270 deg} # of the web, with the flanges to its left
      length: web
      flange: flange
  centres:
    - {title: Centre of mass, x: mass_centre_x, y: mass_centre_y}
    - {title: Centre of rigidity, x: rigidity_centre_x, y: rigidity_centre_y}
