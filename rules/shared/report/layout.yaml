# The sections that several packs fill, in an engineer's order of thought.
sections:
  weight: {title: Seismic weight, order: 10}
  ground: {title: Ground conditions, order: 20}
  regularity: {title: Regularity and applicability, order: 30, steps: [plan_regularity, elevation_regularity]}
  site: {title: Site and seismic action, order: 40, steps: [peak_acceleration_demand, peak_velocity_demand, peak_displacement_demand]}
  base_shear: {title: Base shear, order: 100}
  storey_actions: {title: Storey actions, order: 110}
  drift: {title: "Drift, stability and separation", order: 300}

folded: [width_across_load]

titles: {applied_base_shear: Base shear in the analysis model, floor_elevation: Floor level}

words:
  is_regular_in_plan: {"yes": The building is regular in plan., "no": The building is not regular in plan.}
  is_regular_in_elevation: {"yes": The building is regular in elevation., "no": The building is not regular in elevation.}
  regular_in_plan:
    "yes": The building is declared regular in plan.
    "no": The building is declared irregular in plan.
  regular_in_elevation:
    "yes": The building is declared regular in elevation.
    "no": The building is declared irregular in elevation.
  soft_storey: {"yes": The building has a soft storey., "no": The building has no soft storey.}

description:
  Site: []
  Importance: []
  Structure: ["{structural_system}"]
  Size: ["{storey}", "{building_height} high", "{plan_x} × {plan_y}"]

drawing: {width: plan_x, depth: plan_y, levels: floor_elevation}
