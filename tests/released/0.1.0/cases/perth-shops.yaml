# An invented building in category I.
format: 1
project:
  title: Two-storey shops on rock
  description: An invented masonry building in earthquake design category I.
assess: [static]
building:
  system: masonry
  plan: {X: 20 m, Y: 12 m}
  storeys: # from the lowest up
    - {name: L1, height: 3.8 m, mass: 210 t}
    - {name: Roof, height: 3.2 m, mass: 70 t}
codes:
  as1170.4-2018: {location: Perth, site_class: Be, importance_level: 2, detailing: wide-spaced-reinforced}
