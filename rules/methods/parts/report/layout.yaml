sections:
  parts: {title: Parts and components, order: 400, packs: [parts]}
words:
  part_is_critical: {"yes": The part is critical., "no": The part is not critical.}
  part_is_spring_mounted: {"yes": The part is on springs., "no": The part is not on springs.}
  part_is_brittle: {"yes": The part is brittle., "no": The part is not brittle.}
