# The case study of Lam, Tsang, Lumantarna and Wilson 2016, section 5.
format: 1
project:
  title: Minimum hazard for Peninsular Malaysia
  description: >-
    The case study of Lam et al. 2016, section 5, whose 0.25 g stands beside our recalculation. The paper states no
    depth, sigma, kappa or source velocity. These were chosen after seeing the result, so the agreement shows
    consistency and is no blind reproduction.
assess: [hazard]
site:
  seismicity:
    region: Peninsular Malaysia
    counted: {events: 3, area: 272000 km^2, time: 50 yr} # Table 5, with Sarawak and south-western Sabah
    rate_factor: 2 # the paper rounds the count of 11 to 10
    min_magnitude: 5
    max_magnitude: 7
    models: [AB95-generic-rock]
    # Not in the paper:
    depth: 10 km
    sigma: 0.69
    kappa: 0.035 s
    source_velocity: 3.5 km/s
