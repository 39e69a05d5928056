sections:
  base_shear: {steps: [formula_period, period, static_method_permitted, base_shear]}
  storey_actions: {packs: [static], steps: [storey_force, storey_shear, overturning_moment, storey_torque]}

full: [storey_forces, concurrent_force, combined_torque]

words:
  concurrent_force: >-
    The full forces of one direction act with {orthogonal_factor} times those of the other, in either sense. The
    full report lists them.
  combined_torque: The accidental torques are combined in the same way.

titles:
  given_period: Period from the analysis model
  overturning_moment: Overturning moment
  storey_torque: "Accidental torque, ±"
  concurrent_force: Directions combined
  combined_torque: Torques combined

actions:
  period: {}
  base_shear: {}
  overturning_moment: {title: Overturning moment at the base, take: first}

unchecked: {static: Member strength is not checked.}
