# The median and the scatter of the ground motion in each scenario. Nothing here depends on a rate or a return period.

hazard_site_velocity:
  title: Shear-wave velocity of the top 30 m of rock
  symbol: V_s30
  unit: m/s
  input: site.seismicity.vs30
  min: 100 m/s
  max: 3000 m/s
  help: The NGA-West2 models need it. Lam et al. 2016 do not state it.
  example: 760 m/s
  warn:
    - when: hazard_site_velocity < 600 m/s
      say: This vs30 is low for rock, so the hazard may include the effect of soil, although it is described as on rock.

fault_mechanism:
  title: Style of faulting
  input: site.seismicity.mechanism
  choices: {reverse: [thrust], strike-slip: [], normal: []}
  help: Thrust faulting is typical of intraplate earthquakes.
  example: reverse

fault_dip:
  title: Dip of the faults
  symbol: δ_f
  unit: deg
  input: site.seismicity.dip
  min: 15 deg
  max: 90 deg
  example: 45 deg

active_motions:
  title: Ground motions of the NGA-West2 models
  procedure: empirical_motions.nga_west2
  method: >-
    pygmm evaluates the model for each magnitude and ring. Between its periods, the logarithm of the median, and the
    standard deviation, are linear in the logarithm of the period.
  valid: [{when: "model_family == 'NGA-West2'", else: The model is not one of NGA-West2.}]
  inputs:
    model: {value: published_model, type: text}
    listed_as: {value: hazard_model_name, type: text}
    magnitude: &magnitudes {value: bin_magnitude, over: magnitude_bin}
    surface_distance: {value: ring_distance, unit: km, over: ring}
    rupture_distance: &distances {value: hypocentral_distance, unit: km, over: ring}
    period: &periods {value: hazard_period, unit: s, over: hazard_period}
    depth: {value: focal_depth, unit: km}
    velocity: {value: hazard_site_velocity, unit: m/s}
    mechanism: {value: fault_mechanism, type: text}
    dip: {value: fault_dip, unit: deg}
  outputs:
    active_median: {name: median, title: Median by NGA-West2, symbol: RSA_W, unit: g, over: &grid [magnitude_bin, ring, hazard_period]}
    active_scatter: {name: sigma, title: Standard deviation by NGA-West2, symbol: σ_W, over: *grid}
  source: {document: nga-west2, evidence: secondary, basis: pygmm and the USGS test vectors of nshmp-haz.}
  assumptions:
    - >-
      For NGA-West2, the top of the rupture and the hypocentre are both at the given depth, the Joyner-Boore distance
      is the ring's, and the site is on the footwall.
    - >-
      For NGA-West2, the site velocity is taken as measured. The region, the basin depths and the rupture width are
      the defaults of pygmm, and I14 treats normal faulting as strike-slip.

point_source_models:
  title: Point-source models
  detail: full
  procedure: hazard.chosen
  method: Those of the case's models whose motions come from a Fourier spectrum.
  inputs:
    names: {value: point_source_candidate, type: text, over: hazard_model}
  outputs:
    point_source_name: {name: names, title: Point-source model, symbol: model_ps, type: text, over: point_source}
  source: {document: lam2016, at: §4.2, evidence: derived, basis: Each model's kind says how its motions are found.}

point_source_candidate:
  title: Models to simulate
  detail: full
  symbol: model_sim
  type: text
  branches:
    - {when: "model_family == 'point source'", formula: published_model}
    - {when: otherwise, formula: "''"}
  source: {document: lam2016, at: §4.2, evidence: derived, basis: Each model's kind says how its motions are found.}

vibration_frequency:
  title: Frequencies of the Fourier spectrum
  detail: full
  symbol: f_k
  unit: Hz
  formula: 0.02 Hz * 10000**((index(vibration_frequency) - 1) / (count(vibration_frequency) - 1))
  source:
    document: mechanics
    evidence: derived
    basis: They span the motion, in steps narrower than the resonance of an oscillator with 5 % damping.

point_source_motions:
  title: Ground motions of the point-source models
  procedure: random_vibration.response_spectrum
  method: >-
    Random vibration theory. The Fourier spectrum, filtered by the oscillator, gives a root-mean-square response over
    the duration of Boore and Joyner (1984). The peak factor of Cartwright and Longuet-Higgins turns that into a peak.
  where: {m: point_source_name, M: bin_magnitude, R: hypocentral_distance}
  inputs:
    frequency: {value: vibration_frequency, unit: Hz, over: vibration_frequency}
    amplitude: {value: "fourier_acceleration(m, M, R, vibration_frequency)", unit: m/s, over: [magnitude_bin, ring, vibration_frequency]}
    duration: {value: "shaking_duration(m, M, R)", unit: s, over: [magnitude_bin, ring]}
    period: *periods
    damping: {value: 5 %}
  outputs:
    point_source_median: {name: acceleration, title: Median by random vibration theory, symbol: RSA_ps, unit: g, over: *grid}
  source: {document: ab95, evidence: secondary, basis: pyrvt and the Geological Survey of Canada's fit to the model.}
  assumptions: The expected peak of random vibration theory is taken as the median of the ground motion.

tabulated_motions:
  title: Ground motions from a table
  procedure: motion_tables.medians
  method: >-
    The logarithm of the median is linear in magnitude, in the logarithm of the rupture distance and in the logarithm of
    the period. The table is never extrapolated.
  valid: [{when: "model_family == 'table'", else: The model is not a table.}]
  inputs:
    table: {value: motion_table, type: file}
    magnitude: *magnitudes
    distance: *distances
    period: *periods
  outputs:
    tabulated_median:
      name: median
      title: Median from the table
      symbol: RSA_tab
      unit: g
      over: *grid
      if_none: A period lies outside the model's table, which is never extrapolated.
  source: {document: nga-east, evidence: single, basis: The layout of the tables in the USGS program nshmp-haz.}
  assumptions: A table of ground motions holds medians in g, by moment magnitude and rupture distance in km.

median_motion:
  title: Median spectral acceleration of a scenario
  symbol: RSA_med
  unit: g
  where: {T: hazard_period, M: bin_magnitude, R: hypocentral_distance, V: hazard_site_velocity}
  branches:
    - {when: "model_family == 'NGA-West2'", formula: active_median}
    - {when: "model_family == 'point source'", formula: "at(point_source_median, point_source, published_model)"}
    - {when: "model_family == 'table'", formula: tabulated_median}
  warn:
    - when: any(M < model_min_magnitude or M > model_max_magnitude, magnitude_bin)
      say: A ground-motion model is used outside its range of magnitude.
    - when: any(R < model_min_distance or R > model_max_distance, ring)
      say: A ground-motion model is used outside its range of distance.
    - when: any(T < model_min_period or T > model_max_period, hazard_period)
      say: A ground-motion model is used outside its range of period.
    - when: V < model_min_velocity or V > model_max_velocity
      say: A ground-motion model is used outside its range of site velocity.
    - when: published_model in ('CB14', 'CY14') and focal_depth > 20 km
      say: A ground-motion model is used outside its range of depth.
    - when: >-
        (given(V) or given(fault_mechanism) or given(fault_dip)) and not any(model_family == 'NGA-West2', hazard_model)
      say: Only the NGA-West2 models use vs30, mechanism and dip, so they have no effect on this hazard.
    - when: >-
        (given(generic_rock_kappa) or given(generic_rock_source_velocity)) and
        not any(point_source_candidate == 'AB95-generic-rock', hazard_model)
      say: Of the hazard models, only AB95-generic-rock uses kappa and source_velocity, so they have no effect on this hazard.
  source: &a1 {document: lam2016, at: Eq. A1c, evidence: primary}

given_motion_scatter:
  title: Standard deviation of the natural logarithm of the motion
  symbol: σ_given
  input: site.seismicity.sigma[hazard_model]
  same_for_all: true
  min: 0.01
  max: 2
  plausible: [0.5, 0.9]
  help: Point-source models and tables do not give it, and nor do Lam et al. 2016. Values from 0.55 to 0.8 are in use.
  example: 0.69

motion_scatter:
  title: Standard deviation of a scenario's motion
  tabulate: []
  symbol: σ_ln
  branches:
    - {when: "model_family == 'NGA-West2'", formula: active_scatter}
    - {when: otherwise, formula: given_motion_scatter}
  warn:
    - when: model_family == 'NGA-West2' and given(given_motion_scatter)
      say: An NGA-West2 model uses its own standard deviation, and not the sigma that the case gives.
  source: *a1
  assumptions: The ground motion of a scenario is log-normal.

scatter_truncation:
  title: Standard deviations at which the scatter is cut off
  symbol: n_σ
  input: site.seismicity.sigma_truncation
  min: 1
  max: 10
  plausible: [2, 6]
  example: 3
