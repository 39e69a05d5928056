sections:
  site: {steps: [acceleration_site_factor, velocity_site_factor, second_corner_period]}
shown: [design_magnitude]
