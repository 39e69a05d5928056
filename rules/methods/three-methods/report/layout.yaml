sections:
  regularity: {steps: [height_criterion, flexibility_criterion, three_methods_apply]}
  three_methods: {title: Capacity and the three methods, order: 350, packs: [three-methods], steps: [effective_mass, effective_period, three_methods]}
full: [acceleration_spectrum, velocity_spectrum, displacement_spectrum]
titles: {curve_displacement_at: Kind of displacement on the curve, energy_capacity: Energy capacity}
words:
  exceptionally_flexible:
    "yes": The building is declared exceptionally flexible.
    "no": The building is declared not exceptionally flexible.
actions:
  effective_period: {}
  performance_displacement: {}
  performance_acceleration: {}
