sections:
  base_shear: {steps: [formula_period, period, static_method_permitted, base_shear]}
  storey_actions: {packs: [static], steps: [storey_force, storey_shear, overturning_moment, storey_torque]}

full: [storey_forces]

titles:
  given_period: Period from the analysis model
  overturning_moment: Overturning moment
  storey_torque: "Accidental torque, ±"
  concurrent_force: Concurrent force at right angles
  combined_torque: "Torque of the combined case, ±"

actions:
  period: {}
  base_shear: {}
  overturning_moment: {title: Overturning moment at the base, take: first}
