sections:
  foundation:
    title: Basement and foundation
    order: 250
    steps: [basement_depth, basement_weight, basement_force, foundation_shear, foundation_moment, modal_foundation_shear, modal_foundation_moment]

folded: [foundation_shear_from, foundation_moment_from, basement_weight_not_given]

titles:
  basement_weight: Weight at and below the seismic base

words:
  base_is_above_foundation: {"yes": "The seismic base is at floor {seismic_base}.", "no": The seismic base is at the foundation.}

description:
  Size: ["seismic base at {seismic_base}"]

actions:
  foundation_shear: {}
  foundation_moment: {}
  modal_foundation_shear: {}
  modal_foundation_moment: {}
