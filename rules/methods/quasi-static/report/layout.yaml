sections:
  revised: {title: Revised actions at the effective period, order: 120, packs: [quasi-static], steps: [effective_period, revised_base_shear]}
titles:
  revised_overturning_moment: Revised overturning moment
  revised_storey_torque: "Revised accidental torque, ±"
actions:
  effective_period: {}
  revised_base_shear: {}
  revised_overturning_moment: {title: Revised overturning moment at the base, take: first}

unchecked: {quasi-static: Member strength is not checked.}
