sections:
  site: {steps: [importance_scale, rock_displacement_at_corner, corner_displacement, displacement_slope]}
words:
  thick_plastic_clay: {"yes": The site has thick plastic clay., "no": No thick plastic clay is declared or logged.}
