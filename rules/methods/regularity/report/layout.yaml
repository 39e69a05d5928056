sections:
  regularity: {packs: [regularity], steps: [plan_class, elevation_class]}
words:
  symmetric_plan:
    "yes": Stiffness and mass are declared roughly symmetric about both axes.
    "no": Stiffness or mass is declared not symmetric.
  rigid_diaphragms: {"yes": The floors are declared rigid diaphragms., "no": The floors are declared not rigid.}
  continuous_systems:
    "yes": The lateral systems are declared to run unbroken from the foundation.
    "no": A lateral system is declared broken.
  gradual_changes:
    "yes": Stiffness and mass are declared constant or gradually falling with height.
    "no": Stiffness or mass is declared to change abruptly.
  even_storey_strength:
    "yes": No storey is declared much weaker than the next.
    "no": A storey is declared much weaker than the next.
  setbacks_are_symmetric: {"yes": The set-backs are symmetric., "no": The set-backs are not symmetric.}
shown: [setbacks_are_symmetric]
folded: [setbacks_are_listed, meets_layout_criteria, base_dimension, dimension_below]
actions:
  plan_class: {title: Regularity in plan}
  elevation_class: {title: Regularity in elevation}
unchecked: {regularity: Member strength is not checked.}
