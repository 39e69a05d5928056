sections:
  weight: {packs: [floor-loads], steps: [weight_from_loads, storey_mass, storey_weight, total_mass]}
