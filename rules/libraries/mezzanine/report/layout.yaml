sections:
  storey_actions: {steps: [floor_offset, mezzanine_torque]}

folded: [counts_as_storey, mezzanine_is_outlined, is_mezzanine]

titles:
  floor_offset: Offset of each floor from the middle of the plan
  mezzanine_torque: Torque of the mezzanines

actions:
  mezzanine_torque: {take: largest}
