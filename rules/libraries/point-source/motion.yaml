# Other packs call the last two rules. R is the distance from the site to the hypocentre, and f is above zero.

generic_rock_amplification:
  title: Amplification by the crust under generic rock
  symbol: V_gen
  arguments: {f: Hz}
  table:
    by: min(max(f, 0.01 Hz), 100 Hz)
    between: logarithmic
    rows:
      - [0.01 Hz, 1.00]
      - [0.09 Hz, 1.10]
      - [0.16 Hz, 1.18]
      - [0.51 Hz, 1.42]
      - [0.84 Hz, 1.58]
      - [1.25 Hz, 1.74]
      - [2.26 Hz, 2.06]
      - [3.17 Hz, 2.25]
      - [6.05 Hz, 2.58]
      - [16.6 Hz, 3.13]
      - [61.2 Hz, 4.00]
      - [100 Hz, 4.40]
  source: {document: bj97, evidence: secondary, basis: "pyrvt and Strata, and a quarter-wavelength calculation."}
  examples:
    - {given: {f: 1 Hz}, expect: 1.6483, within: 0.01 %, from: "Worked separately, 1.58 × (1 / 0.84)^0.24267"}

hard_rock_amplification:
  title: Amplification by the crust under NGA-East hard rock
  symbol: V_hard
  arguments: {f: Hz}
  table:
    by: min(max(f, 0.001 Hz), 2.42 Hz)
    between: logarithmic
    rows:
      - [0.001 Hz, 1.000]
      - [0.00783 Hz, 1.003]
      - [0.0233 Hz, 1.010]
      - [0.04 Hz, 1.017]
      - [0.0614 Hz, 1.026]
      - [0.108 Hz, 1.047]
      - [0.234 Hz, 1.069]
      - [0.345 Hz, 1.084]
      - [0.508 Hz, 1.101]
      - [1.09 Hz, 1.135]
      - [1.37 Hz, 1.143]
      - [1.69 Hz, 1.148]
      - [1.97 Hz, 1.150]
      - [2.42 Hz, 1.151]
  source: &tables {document: nga-east, evidence: secondary, basis: SMSIM and the USGS tables.}

upper_crust_factor:
  title: Amplification and loss in the upper crust
  symbol: V_f
  arguments: {model: text, f: Hz}
  branches:
    - when: model == 'AB95-generic-rock'
      formula: generic_rock_amplification(f) * exp(-(pi * generic_rock_kappa * f))
      source: {document: bj97, basis: pyrvt and Strata.}
    - when: model == 'AB95-hard-rock'
      formula: 1 / sqrt(1 + (f / 50 Hz)**8)
      source: {document: ab95, evidence: unverified, basis: The form is that of GMSS. No source was found for the 50 Hz.}
    - when: point_source_form(model) == 'single-corner'
      formula: hard_rock_amplification(f) * exp(-(pi * 0.006 s * f))
  source: *tables

fourier_acceleration:
  title: Fourier amplitude of the acceleration on rock
  symbol: A_f
  unit: m/s
  arguments: {model: text, M: "", R: km, f: Hz}
  where: {E: source_acceleration, V: upper_crust_factor, P: path_factor, R_ps: point_source_distance}
  formula: E(model, M, f) * V(model, f) * P(model, M, R_ps(model, M, R), f)
  source: &ab95 {document: ab95, evidence: secondary, basis: SMSIM and GMSS.}
  examples:
    - given: {model: AB95-hard-rock, M: 6, R: 30 km, f: 1 Hz}
      expect: 0.037002 m/s
      within: 0.01 %
      from: Worked separately, in the centimetres and dynes of the model

shaking_duration:
  title: Duration of shaking
  symbol: T_gm
  unit: s
  arguments: {model: text, M: "", R: km}
  branches:
    - {when: "point_source_form(model) == 'two-corner'", formula: "source_duration(model, M) + two_corner_path_duration(R)"}
    - when: point_source_form(model) == 'single-corner'
      formula: source_duration(model, M) + single_corner_path_duration(point_source_distance(model, M, R))
      source: *tables
  source: *ab95
  examples:
    - {given: {model: AB95-hard-rock, M: 6, R: 30 km}, expect: 6.26881 s, within: 0.001 %, from: Worked separately}
    - {given: {model: AB95-generic-rock, M: 7, R: 100 km}, expect: 19.17056 s, within: 0.001 %, from: Worked separately}
    - {given: {model: AB95-hard-rock, M: 6.5, R: 180 km}, expect: 15.46852 s, within: 0.001 %, from: Worked separately}
