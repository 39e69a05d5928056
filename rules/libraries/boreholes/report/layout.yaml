sections:
  ground: {packs: [boreholes], steps: [site_period]}
words:
  has_boreholes: {"yes": The case has borehole logs., "no": The case has no borehole logs.}
