sections:
  weight: {packs: [floor-loads], steps: [imposed_load_factor]}
