# The 50 m wall-frame of Lumantarna et al. 2009, section 5. Its masses and its periods along X are invented.
format: 1
project:
  title: Fifty-metre wall-frame tower
  description: >-
    The building of Lumantarna et al. 2009, section 5, on site class De. Invented periods give Eq. 10 along X. None are
    given along Y, so Eq. 12 applies there, and does not show the drift to be within its limit.
assess: [tall-drift]
building:
  system: wall-frame
  regular_in_plan: true
  regular_in_elevation: true
  soft_storey: false
  response: elastic
  storeys: # from the lowest up
    - {name: L1, height: 5 m, mass: 600 t}
    - {name: L2, height: 5 m, mass: 600 t}
    - {name: L3, height: 5 m, mass: 600 t}
    - {name: L4, height: 5 m, mass: 600 t}
    - {name: L5, height: 5 m, mass: 600 t}
    - {name: L6, height: 5 m, mass: 600 t}
    - {name: L7, height: 5 m, mass: 600 t}
    - {name: L8, height: 5 m, mass: 600 t}
    - {name: L9, height: 5 m, mass: 600 t}
    - {name: L10, height: 5 m, mass: 600 t}
  directions:
    X: {modal_periods: [1.8 s, 0.4 s, 0.16 s]}
    Y: {}
codes:
  as1170.4-lam2007: {site_class: De, hazard_factor: 0.10, return_period: 2500 yr}
