axes:
  surface_sample: {title: Sample, made_by: soil_column, bulk: true}

assessments:
  site-response:
    required: [site_response_holds, peak_surface_acceleration, layer_peak_strain]
    optional:
      - surface_acceleration
      - site_amplification
      - peak_amplification
      - peak_amplification_period
      - record_origin
      - peak_ground_acceleration
      - column_iterations
      - layer_modulus_ratio
      - layer_damping
    not_checked:
      - Liquefaction, pore pressure, slopes and basin effects are outside a one-dimensional equivalent-linear analysis.

resolved_frequency:
  title: Highest frequency that the sublayers resolve
  symbol: f_res
  unit: Hz
  input: site.soil_column.resolved_frequency
  min: 5 Hz
  max: 100 Hz
  default: 25 Hz
  source: &setting {document: mechanics, evidence: derived, basis: A setting of the numerical method.}

effective_strain_ratio:
  title: Effective strain as a share of the peak
  symbol: r_γ
  input: site.soil_column.strain_ratio
  min: 0.3
  max: 1
  default: 0.65
  source: {document: lam2007, at: §4.2, evidence: derived, basis: "The paper names the program SHAKE. This is the ratio customary with it, and pystrata's default."}

column_tolerance:
  title: Change in the soil's properties at which iteration stops
  symbol: ε_tol
  unit: "%"
  input: site.soil_column.tolerance
  above: 0 %
  max: 2 %
  default: 0.1 %
  source: *setting

most_iterations:
  title: Most iterations allowed
  symbol: n_max
  input: site.soil_column.iterations
  min: 1
  max: 500
  whole: true
  default: 100
  source: *setting

sublayer_count:
  title: Sublayers in each layer
  symbol: n_sub,i
  formula: ceil(4 * resolved_frequency * layer_thickness / layer_velocity)
  source: {document: mechanics, evidence: derived, basis: No sublayer is thicker than a quarter of the shortest wave.}
  examples:
    - {given: {layer_thickness: [5 m], layer_velocity: [200 m/s]}, expect: 3, from: Worked separately}

soil_column:
  title: Response of each soil column
  procedure: soil_column.equivalent_linear
  method: >-
    Waves are carried through the layers in the frequency domain, with the complex modulus G (√(1 − 4D²) + 2iD) and an
    elastic bedrock. The modulus and damping of each sublayer are then read from its curves at the effective strain,
    and the analysis is repeated until they settle. A layer is reported by its most strained sublayer.
  valid:
    - {when: reaches_rock, else: "A log stops short of rock, so the soil column is not known."}
    - when: records_at == 'bedrock'
      else: Site response needs motions on rock. If these are, set site.records_at to bedrock.
  inputs:
    thickness: {value: layer_thickness, unit: m, over: layer}
    velocity: {value: layer_velocity, unit: m/s, over: layer}
    density: {value: layer_unit_weight / gravity, unit: kg/m^3, over: layer}
    sublayers: {value: sublayer_count, over: layer}
    strains: {value: curve_strain, over: strain_point}
    modulus_ratios: {value: modulus_curve, over: [layer, strain_point]}
    dampings: {value: damping_curve, over: [layer, strain_point]}
    rock_velocity: {value: rock_velocity, unit: m/s}
    rock_density: {value: rock_unit_weight / gravity, unit: kg/m^3}
    rock_damping: {value: rock_damping}
    acceleration: {value: bedrock_scale * record_samples, unit: m/s^2, over: record_sample}
    time_step: {value: record_time_step, unit: s}
    strain_ratio: {value: effective_strain_ratio}
    tolerance: {value: column_tolerance}
    most_iterations: {value: most_iterations}
  outputs:
    surface_samples: {name: surface, title: Acceleration at the surface, symbol: a_surf, unit: m/s^2, over: surface_sample}
    trimmed_surface_samples:
      name: surface_during_record
      title: Acceleration at the surface while the record lasts
      symbol: a_cut
      unit: m/s^2
      over: record_sample
    column_strain: {name: strain, title: Peak shear strain, symbol: γ_ir, unit: "%", over: layer}
    column_modulus_ratio: {name: modulus_ratio, title: Modulus ratio reached, symbol: G_ir, over: layer}
    column_damping: {name: damping, title: Damping ratio reached, symbol: D_ir, unit: "%", over: layer}
    column_iterations: {name: iterations, title: Iterations made, symbol: n_it}
    column_change: {name: change, title: Greatest change in the last iteration, symbol: ε, unit: "%"}
  source: {document: lam2007, at: §4.2, evidence: single, basis: "The paper names the method and gives no equations, which were checked against pystrata."}

column_converged:
  title: The iteration has converged
  criterion: true
  check: largest(column_change, record) <= column_tolerance
  otherwise: not-applicable
  warn:
    - when: column_change > column_tolerance
      say: The soil column did not converge, so it gives no surface spectrum. Allow more in site.soil_column.iterations.
  source: *setting
  examples:
    - {given: {column_change: [0.05 %, 0.2 %]}, expect: not-applicable, from: The default tolerance}

layer_peak_strain:
  title: Greatest shear strain in each layer
  tabulate: []
  symbol: γ_max,i
  unit: "%"
  formula: largest(column_strain, record)
  warn:
    - when: layer_peak_strain > 0.4 %
      say: The soil is strained by over 0.4 %, where the equivalent-linear method damps short periods too much.
  source: {document: mechanics, evidence: derived, basis: The greatest over the records.}

layer_modulus_ratio:
  title: Mean modulus ratio reached in each layer
  tabulate: []
  symbol: G_mean,i
  formula: mean(column_modulus_ratio, record)
  source: &averaged {document: mechanics, evidence: derived, basis: The mean over the records.}

layer_damping:
  title: Mean damping ratio reached in each layer
  tabulate: []
  symbol: D_mean,i
  unit: "%"
  formula: mean(column_damping, record)
  source: *averaged

strains_within_range:
  title: The strains are within the range of the method
  criterion: true
  unit: "%"
  check: layer_peak_strain <= strain_limit
  otherwise: not-applicable
  warn:
    - when: layer_peak_strain > strain_limit
      say: A layer is strained past 1 % or past the end of its curve. The site needs a nonlinear analysis, or a longer curve.
  source: {document: mechanics, evidence: derived, basis: Past its limit a layer's stiffness and damping are not known.}
  examples:
    - {given: {layer_peak_strain: [0.2 %, 1.1 %]}, expect: [pass, not-applicable], from: Our interpretation}

site_response_holds:
  title: The site response may be relied on
  criterion: true
  all_of: [enough_records, column_converged, strains_within_range]
  source: &holds {document: lam2007, at: §4.2, evidence: derived, basis: Each condition of the analysis must hold.}

surface_motion_spectra:
  title: Spectra of the surface motions
  procedure: oscillator.spectrum
  method: Exact integration at 5 % damping, with at least twenty steps in a cycle.
  valid: [{when: passes(column_converged), else: The soil column did not converge.}]
  inputs:
    acceleration: {value: surface_samples, unit: m/s^2, over: surface_sample}
    time_step: {value: record_time_step, unit: s}
    periods: {value: surface_period, unit: s, over: surface_point}
    damping: {value: "0.05"}
    samples_per_cycle: {value: "20"}
  outputs:
    surface_motion_acceleration: {name: acceleration, title: Spectrum of each surface motion, symbol: PSA_S, unit: m/s^2, over: surface_point}
  source: {document: lam2007, at: §2.1, evidence: derived, basis: The equation of motion has an exact solution over each step.}

borehole_amplification:
  title: Amplification at each borehole
  symbol: F_b,n
  formula: mean(surface_motion_acceleration, record) / mean(bedrock_scale * bedrock_motion_acceleration, record)
  source: {document: lam2007, at: §4.2, evidence: derived, basis: The mean spectrum at the surface over the mean on rock.}

amplification_envelope:
  title: Greatest amplification of the boreholes
  symbol: F_n
  formula: largest(borehole_amplification, borehole)
  source: {document: lam2007, at: §4.2, evidence: derived, basis: "The building may stand over any of the logs, so the worst is taken at each period."}

amplified_spectrum:
  title: Spectrum on rock times the amplification
  symbol: S_n
  unit: m/s^2
  formula: amplification_envelope * bedrock_acceleration
  warn:
    - when: any(surface_period >= 0.1 s and amplification_envelope < 0.8, surface_point)
      say: >-
        The surface spectrum is below 80 % of that on rock at some periods from 0.1 s up. The equivalent-linear method
        tends to understate short periods, and no floor is applied.
  source: {document: lam2007, at: §4.2, evidence: derived, basis: "The records give the amplification, and the spectrum on rock gives the hazard."}
  notes: >-
    This is the surface spectrum. It differs from the mean of the surface motions wherever the mean of the bedrock
    motions differs from the spectrum on rock.

surface_envelope:
  title: Surface spectrum for design
  symbol: S_surf
  unit: m/s^2
  valid:
    - {when: "all(all(passes(site_response_holds), layer), borehole)", else: The site response may not be relied on.}
    - when: bedrock_hazard != 'the records' or all(given(entered_record_scale), record)
      else: >-
        Nothing ties the bedrock motions to the site's hazard. Give site.bedrock.spectrum, or give each record a scale
        to state that it has the design level.
  formula: amplified_spectrum
  source: *holds

peak_surface_acceleration:
  title: Peak of the surface spectrum
  symbol: S_surf,max
  unit: g
  formula: largest(amplified_spectrum, surface_point)
  source: &read {document: mechanics, evidence: derived, basis: Read from the 200 periods.}

surface_acceleration:
  title: Surface spectrum
  symbol: S_surf,T
  unit: m/s^2
  formula: interpolate(record_period, surface_period, amplified_spectrum, surface_point)
  source: *read

site_amplification:
  title: Amplification by the soil
  symbol: F_T
  formula: interpolate(record_period, surface_period, amplification_envelope, surface_point)
  source: *read

peak_amplification:
  title: Greatest amplification by the soil
  symbol: F_max
  formula: largest(amplification_envelope, surface_point)
  source: *read

peak_amplification_period:
  title: Period of the greatest amplification
  symbol: T_F
  unit: s
  formula: at_largest(surface_period, amplification_envelope, surface_point)
  source: *read

figures:
  strain_profiles:
    title: Greatest shear strain in each layer
    after: layer_peak_strain
    x: {label: Shear strain, unit: "%"}
    y: {label: Depth, unit: m, reversed: true}
    series:
      - {x: layer_peak_strain, y: layer_base_depth, along: layer, style: steps}
  amplifications:
    title: Amplification by the soil
    after: peak_amplification
    x: {label: Period, unit: s, log: true}
    y: {label: Surface over rock}
    series:
      - {x: surface_period, y: borehole_amplification, along: surface_point}
  surface_spectra:
    title: Spectra at the surface and on rock, 5 % damping
    after: peak_surface_acceleration
    x: {label: Period, unit: s, log: true}
    y: {label: Acceleration, unit: g}
    series:
      - {label: rock times the amplification, x: surface_period, y: amplified_spectrum, along: surface_point}
      - {label: rock, x: surface_period, y: bedrock_acceleration, along: surface_point, style: dashed}
      - {label: surface motions, x: surface_period, y: surface_motion_acceleration, along: surface_point, style: thin}
