axes:
  spectrum_point: {title: Point of the spectrum, made_by: spectrum_points, bulk: true}

spectrum_source:
  title: Where the spectrum comes from
  type: text
  branches:
    - {when: spectrum_origin == 'table', formula: tabulated_source}
    - {when: spectrum_origin == 'hazard', formula: "'The uniform hazard spectrum of this calculation'"}
    - {when: spectrum_origin == 'site-response', formula: "'The site response of this calculation'"}
  source: &as_given {document: mechanics, evidence: derived, basis: The spectrum is taken unchanged from the origin that the case names.}

own_spectrum_return_period:
  title: Return period of the spectrum
  symbol: T_R
  unit: yr
  input: code.return_period
  above: 0 yr
  help: For a uniform hazard spectrum, one of site.seismicity.return_periods.
  example: 2475 yr

spectrum_point_count:
  title: Number of points in the spectrum
  symbol: n_S
  valid: [{when: spectrum_source != '', else: A spectrum needs its source.}]
  branches:
    - {when: spectrum_origin == 'table', formula: count(spectrum_row)}
    - {when: spectrum_origin == 'hazard', formula: hazard_spectrum_count}
    - {when: spectrum_origin == 'site-response', formula: surface_spectrum_count}
  refuse:
    - when: spectrum_origin == 'hazard' and not assessing('hazard')
      say: add hazard to "assess", so that the spectrum is computed.
    - when: spectrum_origin == 'site-response' and not assessing('site-response')
      say: add site-response to "assess", so that the spectrum is computed.
  source: *as_given

spectrum_points:
  title: Points of the spectrum
  procedure: numbering.numbered
  method: The points are numbered from the shortest period.
  inputs:
    count: {value: spectrum_point_count}
  outputs:
    spectrum_point_number: {name: count, title: Number of each point, symbol: j, over: spectrum_point}
  source: *as_given

spectrum_point_period:
  title: Period at each point of the spectrum
  symbol: T_j
  unit: s
  where: {j: spectrum_point_number}
  branches:
    - {when: spectrum_origin == 'table', formula: "at(tabulated_period, spectrum_row, j)"}
    - {when: spectrum_origin == 'hazard', formula: hazard_spectrum_period(j)}
    - {when: spectrum_origin == 'site-response', formula: surface_spectrum_period(j)}
  valid:
    - when: index(spectrum_point) == 1 or difference(spectrum_point_period, spectrum_point) > 0 s
      else: The periods of the spectrum do not rise from point to point.
  source: *as_given

spectrum_point_acceleration:
  title: Acceleration at each point of the spectrum
  symbol: A_j
  unit: m/s^2
  where: {j: spectrum_point_number}
  branches:
    - {when: spectrum_origin == 'table', formula: "at(tabulated_as_acceleration, spectrum_row, j)"}
    - {when: spectrum_origin == 'hazard', formula: hazard_spectrum_acceleration(j)}
    - {when: spectrum_origin == 'site-response', formula: surface_spectrum_acceleration(j)}
  source: *as_given

spectrum_interpolation:
  title: Scales on which the spectrum is straight between its points
  input: code.interpolation
  choices: {linear: [], logarithmic: [log, log-log]}
  default: linear
  source:
    document: mechanics
    evidence: derived
    basis: Straight lines lie above a spectrum that falls as a power of the period, so they are the safer default.

spectrum_lines:
  title: Quantity that is straight between the points
  type: text
  branches:
    - {when: spectrum_interpolation == 'logarithmic', formula: "'logarithm'"}
    - {when: spectrum_interpolation == 'linear' and spectrum_origin == 'table', formula: tabulated_quantity}
    - {when: spectrum_interpolation == 'linear' and spectrum_origin != 'table', formula: "'acceleration'"}
  refuse:
    - when: spectrum_interpolation == 'logarithmic' and first(spectrum_point_period, spectrum_point) <= 0 s
      say: 0 s has no logarithm. Start the spectrum at a short period, such as 0.001 s.
  source: *as_given

shortest_spectrum_period:
  title: Shortest period of the spectrum
  symbol: T_min
  unit: s
  formula: first(spectrum_point_period, spectrum_point)
  source: *as_given

longest_spectrum_period:
  title: Longest period of the spectrum
  symbol: T_max
  unit: s
  formula: last(spectrum_point_period, spectrum_point)
  source: *as_given

elastic_acceleration:
  title: Elastic spectral acceleration
  symbol: RSA
  arguments: {T: s}
  unit: m/s^2
  where: {T_j: spectrum_point_period, A_j: spectrum_point_acceleration}
  valid:
    - when: shortest_spectrum_period <= T <= longest_spectrum_period
      else: The period lies outside the site-specific spectrum, which is never extrapolated.
  branches:
    - {when: spectrum_lines == 'acceleration', formula: "interpolate(T, T_j, A_j, spectrum_point)"}
    - {when: spectrum_lines == 'velocity', formula: "interpolate(T, T_j, A_j * T_j, spectrum_point) / T"}
    - {when: spectrum_lines == 'displacement', formula: "interpolate(T, T_j, A_j * T_j**2, spectrum_point) / T**2"}
    - when: spectrum_lines == 'logarithm'
      formula: exp(interpolate(ln(T / 1 s), ln(T_j / 1 s), ln(A_j / 1 m/s^2), spectrum_point)) * 1 m/s^2
  source: *as_given
  examples:
    - given: {<<: &table {tabulated_source: Example, tabulated_period: [0.5 s, 2 s], tabulated_acceleration: [0.4 g, 0.1 g]}, T: 1 s}
      expect: 0.3 g
      from: Worked separately, a third of the way from 0.4 g to 0.1 g
    - {given: {<<: *table, spectrum_interpolation: logarithmic, T: 1 s}, expect: 0.2 g, from: "Worked separately, 0.2 g s / T"}
    - {given: {<<: *table, T: 2.01 s}, expect: not-applicable, from: Never extrapolated}
    - {given: {<<: *table, T: 0.49 s}, expect: not-applicable, from: Never extrapolated}

spectrum_reduction_factor:
  title: Factor from the elastic spectrum to the design spectrum
  symbol: R
  input: code.reduction_factor
  or_each: code.reduction_factor[direction]
  default: 1
  min: 1
  plausible: [1, 6]
  help: Such as μ / Sp or q. Methods that use the elastic spectrum ignore it.
  source: {document: mechanics, evidence: derived, basis: "Unless the case gives a factor, the building is taken to stay elastic."}

design_acceleration:
  title: Design spectral acceleration
  symbol: S_d
  arguments: {T: s}
  unit: m/s^2
  formula: elastic_acceleration(T) / spectrum_reduction_factor
  source: *as_given
  examples:
    - {given: {<<: *table, spectrum_reduction_factor: 1.5, T: 1 s}, expect: 0.2 g, from: "Worked separately, 0.3 g / 1.5"}

spectrum_peaks:
  title: Peaks of the spectrum
  procedure: tabulated_spectrum.peaks
  method: >-
    The greatest acceleration, velocity and displacement, at the points and between them. A quantity has no known peak
    if it is still growing at an end of the table: that is, if the fifth of the period next to that end raises its
    greatest value by more than 2 %, along the spectrum or along straight lines through its own values at the points.
  inputs:
    period: {value: spectrum_point_period, unit: s, over: spectrum_point}
    acceleration: {value: spectrum_point_acceleration, unit: m/s^2, over: spectrum_point}
    straight: {value: spectrum_lines, type: text}
    end_share: {value: "0.2"}
    growth: {value: "0.02"}
  outputs:
    peak_acceleration_demand:
      name: acceleration
      title: Peak acceleration demand
      symbol: RSA_max
      unit: m/s^2
      if_none: The acceleration is still growing at an end of the site-specific spectrum, so its peak is not known.
      examples: [{given: *table, expect: not-applicable, from: The table starts past the peak}]
    peak_velocity_demand:
      name: velocity
      title: Peak velocity demand
      symbol: RSV_max
      unit: mm/s
      if_none: The velocity is still growing at an end of the site-specific spectrum, so its peak is not known.
      examples:
        - given: *table
          expect: 487.74 mm/s
          within: 0.01 %
          from: Worked separately. (0.5 − 0.2 T) g × T / 2π peaks at 1.25 s
    peak_displacement_demand:
      name: displacement
      title: Peak displacement demand
      symbol: RSD_max
      unit: mm
      if_none: The displacement is still growing at an end of the site-specific spectrum, so its peak is not known.
  source:
    document: lam2007
    at: §2.4
    evidence: derived
    basis: The three methods are conservative only with the true peaks, which a table that stops short does not show.

figures:
  site_specific_spectrum:
    title: Site-specific spectrum, 5 % damping
    after: spectrum_point_acceleration
    sample: {name: T, unit: s, from: shortest_spectrum_period, to: longest_spectrum_period}
    x: {label: Period, unit: s}
    y: {label: Acceleration, unit: g}
    series:
      - {label: spectrum, x: T, y: elastic_acceleration(T)}
      - {label: its points, x: spectrum_point_period, y: spectrum_point_acceleration, along: spectrum_point, style: points}
