# Every earthquake that the sum considers, as bins of magnitude within rings around the site.

hazard_min_magnitude:
  title: Least magnitude
  symbol: M_min
  input: site.seismicity.min_magnitude
  min: 3
  max: 8.5
  plausible: [4, 5]
  default: 4
  source: {document: lam2016, at: Eq. A2b, evidence: primary}
  notes: The paper takes 4 with the NGA-West2 models and 5 with the others. The lower gives the larger hazard.

hazard_max_magnitude:
  title: Greatest magnitude
  symbol: M_max
  input: site.seismicity.max_magnitude
  min: 3
  max: 8.5
  plausible: [6.5, 8]
  default: 7
  source: &appendix {document: lam2016, at: Appendix, evidence: primary}

magnitude_bin_width:
  title: Width of a magnitude bin
  symbol: ΔM
  input: site.seismicity.magnitude_step
  min: 0.02
  max: 0.5
  default: 0.1
  source:
    document: lam2016
    at: Appendix
    evidence: derived
    basis: The paper gives no width. Bins five times as wide change the hazard by about 2 %.

hazard_max_distance:
  title: Greatest distance
  symbol: R_max
  unit: km
  input: site.seismicity.max_distance
  min: 10 km
  max: 1500 km
  plausible: [150 km, 1000 km]
  default: 200 km
  source: {document: lam2016, at: §3, evidence: primary}

ring_width:
  title: Width of a ring
  symbol: ΔR
  unit: km
  input: site.seismicity.ring_width
  min: 0.5 km
  max: 25 km
  plausible: [0.5 km, 10 km]
  default: 5 km
  source: *appendix

rescale_magnitudes:
  title: Earthquakes above the greatest magnitude are shared among the rest
  type: boolean
  input: site.seismicity.rescale_magnitudes
  default: false
  source: *appendix
  notes: >-
    The paper is not consistent. Its Eq. 3 shares them out, and the appendix, which describes its calculation, drops them.
    Between magnitudes 5 and 7, sharing them out raises the hazard by about 1 %.

magnitude_bins:
  title: Magnitude bins
  procedure: hazard.intervals
  method: Equal bins from the least magnitude. The last is cut short at the greatest.
  refuse:
    - when: hazard_max_magnitude <= hazard_min_magnitude
      say: the greatest magnitude must be above the least.
    - when: (hazard_max_magnitude - hazard_min_magnitude) / magnitude_bin_width * hazard_max_distance / ring_width > 12000
      say: the bins and rings make more than 12000 scenarios. Widen magnitude_step or ring_width.
  inputs:
    start: {value: hazard_min_magnitude}
    end: {value: hazard_max_magnitude}
    step: {value: magnitude_bin_width}
  outputs:
    bin_lower_magnitude: {name: lower, title: Lower magnitude of a bin, symbol: M_lo, over: magnitude_bin}
    bin_upper_magnitude: {name: upper, title: Upper magnitude of a bin, symbol: M_hi, over: magnitude_bin}
  source: *appendix

bin_magnitude:
  title: Magnitude of a bin
  symbol: M_bin
  formula: (bin_lower_magnitude + bin_upper_magnitude) / 2
  source: &a2e {document: lam2016, at: Eq. A2e, evidence: primary}

rings:
  title: Rings
  procedure: hazard.intervals
  method: Rings of equal width, from the site outward. The last is cut short at the greatest distance.
  inputs:
    start: {value: 0 km, unit: km}
    end: {value: hazard_max_distance, unit: km}
    step: {value: ring_width, unit: km}
  outputs:
    ring_inner_radius: {name: lower, title: Inner radius of a ring, symbol: r_in, unit: km, over: ring}
    ring_outer_radius: {name: upper, title: Outer radius of a ring, symbol: r_out, unit: km, over: ring}
  source: *appendix

ring_area:
  title: Area of a ring
  symbol: A_ring
  unit: km^2
  formula: pi * (ring_outer_radius**2 - ring_inner_radius**2)
  source: *appendix
  examples:
    - {given: &ring {ring_inner_radius: [5 km], ring_outer_radius: [10 km]}, expect: 236 km^2, within: 0.2 %, from: Appendix}

ring_distance:
  title: Median distance of a ring, which halves its area
  symbol: R_ring
  unit: km
  formula: sqrt((ring_inner_radius**2 + ring_outer_radius**2) / 2)
  source: *appendix
  examples: [{given: *ring, expect: 7.91 km, within: 0.1 %, from: Appendix}]

ring_recurrence_constant:
  title: Gutenberg-Richter constant of a ring, for one year
  symbol: a_ring
  formula: recurrence_constant + log10(ring_area / standard_area) - log10(standard_exposure / 1 yr)
  source: {document: lam2016, at: Eq. A2c, evidence: primary}
  notes: Eq. A2c omits the division by 50 years. The paper's own example, −0.126, includes it.
  examples: [{given: {recurrence_constant: 5.2, ring_area: [236 km^2]}, expect: -0.126, within: 0.1 %, from: Appendix}]

ring_event_rate:
  title: Rate of earthquakes in a ring
  symbol: λ_ring
  unit: 1/yr
  formula: 10**(ring_recurrence_constant - recurrence_slope * hazard_min_magnitude) / 1 yr
  source: {document: lam2016, at: "Eqs A2a, A2b", evidence: primary}
  examples:
    - {given: {ring_recurrence_constant: [-0.126]}, expect: 0.00018793 1/yr, within: 0.01 %, from: "Worked separately, 10^−3.726"}

magnitude_decay:
  title: Rate at which earthquakes grow rarer with magnitude
  symbol: β
  formula: ln(10) * recurrence_slope
  source: {document: lam2016, at: §3, evidence: primary}
  notes: The paper rounds ln 10 to 2.3.

magnitude_distribution:
  title: Share of earthquakes at or below a magnitude
  symbol: F
  arguments: {M: ""}
  where: {beta: magnitude_decay, M_min: hazard_min_magnitude, M_max: hazard_max_magnitude}
  branches:
    - {when: not rescale_magnitudes, formula: 1 - 10**(-recurrence_slope * (M - M_min))}
    - when: rescale_magnitudes
      formula: 1 - (exp(-beta * (M - M_min)) - exp(-beta * (M_max - M_min))) / (1 - exp(-beta * (M_max - M_min)))
      source: {at: Eq. 3a}
  source: {document: lam2016, at: Eq. A2d, evidence: primary}
  examples:
    - {given: {M: 5}, expect: 0.874107, within: 0.001 %, from: "Worked separately, 1 − 10^−0.9"}
    - {given: {M: 7, rescale_magnitudes: true}, expect: 1, from: Eq. 3a}
    - {given: {M: 5, rescale_magnitudes: true}, expect: 0.875855, within: 0.001 %, from: "Worked separately, 0.874107 / 0.998005"}

bin_probability:
  title: Share of earthquakes in a bin
  symbol: P_bin
  where: {F: magnitude_distribution}
  formula: F(bin_upper_magnitude) - F(bin_lower_magnitude)
  warn:
    - when: sum(bin_probability, magnitude_bin) < 0.95
      say: >-
        More than 5 % of the earthquakes lie above the greatest magnitude, and are dropped. With rescale_magnitudes
        they are shared among the rest.
  source: *a2e
  notes: Eqs A2e and A2f print the difference the other way round, which would be negative.

scenario_rate:
  title: Rate of earthquakes in one bin and one ring
  symbol: λ
  unit: 1/yr
  formula: ring_event_rate * bin_probability
  source: *a2e

distance_density:
  title: Probability density of distance
  symbol: f_R
  unit: 1/km
  arguments: {R: km}
  valid: [{when: 0 km <= R <= hazard_max_distance, else: The source ends at the greatest distance.}]
  formula: 2 * R / hazard_max_distance**2
  source: {document: lam2016, at: Eq. 2, evidence: primary}
  examples: [{given: {R: 100 km}, expect: 0.005 1/km, from: Worked separately}]

magnitude_density:
  title: Probability density of magnitude
  symbol: f_M
  arguments: {M: ""}
  where: {beta: magnitude_decay, M_min: hazard_min_magnitude, M_max: hazard_max_magnitude}
  valid: [{when: M_min <= M <= M_max, else: The distribution is cut off at both ends.}]
  formula: beta * exp(-beta * (M - M_min)) / (1 - exp(-beta * (M_max - M_min)))
  source: {document: lam2016, at: Eq. 3b, evidence: primary}
  examples: [{given: {M: 5}, expect: 0.261412, within: 0.001 %, from: "Worked separately, 2.072327 × 0.125893 / 0.998005"}]

focal_depth:
  title: Depth of the earthquakes
  symbol: d_f
  unit: km
  input: site.seismicity.depth
  min: 0 km
  max: 100 km
  plausible: [2 km, 20 km]
  help: Lam et al. 2016 state none.
  example: 10 km

hypocentral_distance:
  title: Distance to the earthquakes of a ring
  symbol: R_hyp
  unit: km
  formula: sqrt(ring_distance**2 + focal_depth**2)
  source: {document: mechanics, evidence: derived, basis: The straight line from the site to the focus.}
  assumptions: Every earthquake is a point, at one depth, so its rupture distance is its hypocentral distance.
