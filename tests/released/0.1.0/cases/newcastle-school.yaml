# An invented building: seismic weight from floor loads, ductility from the detailing, and its parts.
format: 1
project:
  title: Three-storey school in Newcastle
  description: An invented steel-framed school, with a book store on its first floor.
assess: [static, parts]
building:
  system: steel-moment-frame
  plan: {X: 36 m, Y: 18 m}
  storeys: # from the lowest up
    - {name: L1, height: 4.2 m, area: 648 m^2, dead_load: 5.0 kPa, imposed_load: 7.5 kPa, use: storage, added_weight: 420 kN}
    - {name: L2, height: 3.6 m, area: 648 m^2, dead_load: 5.0 kPa, imposed_load: 3.0 kPa, use: assembly, added_weight: 390 kN}
    - {name: Roof, height: 3.6 m, area: 648 m^2, dead_load: 1.2 kPa, imposed_load: 0.25 kPa, use: roof}
  parts:
    - {name: Parapet, weight: 4.5 kN, elevation: 11.4 m, critical: true, brittle: true, spring_mounted: false, capacity: 5 kN}
    - {name: Chiller, weight: 18 kN, elevation: 11.4 m, critical: false, brittle: false, spring_mounted: true, capacity: 12 kN}
    - {name: Ceiling, weight: 6 kN, elevation: 7.8 m, critical: false, brittle: false, spring_mounted: false, capacity: 1.5 kN}
codes:
  as1170.4-2018: {location: Newcastle, site_class: Ce, importance_level: 3, detailing: moderate}
