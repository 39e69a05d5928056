format: 1
packs: [office-annex]
assess: [static]
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  storeys:
    - {name: L1, height: 3.4 m, mass: 300 t}
    - {name: L2, height: 3.4 m, mass: 300 t}
  directions:
    X: {period: 0.4 s}
codes:
  office-annex: {town: Northtown, ground_type: B, importance_class: III, behaviour_factor: 1.5}
