sections:
  site: {steps: [importance_scale, rock_displacement_at_corner, corner_displacement, displacement_slope]}
words:
  thick_plastic_clay: {"yes": The site has thick plastic clay., "no": No thick plastic clay is declared or logged.}
titles:
  importance_scale: Scale from class IV
  rock_displacement_at_corner: Displacement on rock at the corner
  regional_acceleration: "Acceleration on rock, 2475 years"
folded: [regional_acceleration]
