axes:
  record: {title: Record, from: site.records, labelled_by: record_name}
  record_sample: {title: Sample, made_by: accelerogram, bulk: true}

record_name:
  title: Record name
  type: text
  input: site.records[record].name

records_at:
  title: Level that the records stand for
  input: site.records_at
  choices: {surface: [], bedrock: [rock]}
  default: surface
  help: Write bedrock for motions of outcropping rock, which site-response carries up through the soil.
  source: {document: lam2007, at: §4.2, evidence: primary}

record_file:
  title: Record file
  type: file
  input: site.records[record].file
  help: >-
    PEER AT2, USGS SMC, ESM, GeoNet V2A, CSMIP V2, COSMOS V2c, K-NET or plain text. Or give magnitude, distance and
    seed for an artificial record.

record_component:
  title: Component of the file
  type: text
  input: site.records[record].component
  help: Needed only where the file holds more than one horizontal component.
  example: N-S

record_unit:
  title: Unit of the file
  input: site.records[record].unit
  choices:
    g: []
    m/s^2: [m/s2, m/s/s, m/s²]
    cm/s^2: [cm/s2, cm/s/s, cm/s², gal]
    mm/s^2: [mm/s2, mm/s/s, mm/s²]
    in/s^2: [in/s2, in/s/s, in/s²]
    ft/s^2: [ft/s2, ft/s/s, ft/s²]
  refuse:
    - when: given(record_unit) and not given(record_file)
      say: only a record that is read from a file takes a unit.

record_unit_size:
  title: Size of the file's unit
  symbol: u
  unit: m/s^2
  table:
    by: record_unit
    rows: [[g, 9.80665], [m/s^2, 1], [cm/s^2, 0.01], [mm/s^2, 0.001], [in/s^2, 0.0254], [ft/s^2, 0.3048]]
  source: {document: mechanics, evidence: derived, basis: The definitions of the units.}

entered_time_step:
  title: Time step from the case
  symbol: Δt_given
  unit: s
  input: site.records[record].time_step
  min: 0.0001 s
  max: 0.1 s
  refuse:
    - when: given(entered_time_step) and not given(record_file)
      say: only a record that is read from a file takes a time step.

entered_record_scale:
  title: Scale factor from the case
  symbol: s_given
  input: site.records[record].scale
  above: 0
  plausible: [0.2, 5]
  default: 1
  source: {document: mechanics, evidence: derived, basis: A record is taken as it stands unless the case scales it.}

pulse_duration:
  title: Duration of the pulse
  symbol: t_d
  unit: s
  input: site.records[record].pulse.duration
  min: 0.05 s
  max: 10 s
  example: 0.5 s

pulse_amplitude:
  title: Peak acceleration of the pulse
  symbol: a_p
  unit: m/s^2
  input: site.records[record].pulse.acceleration
  above: 0 m/s^2
  example: 1 m/s^2

record_kind:
  title: Kind of record
  type: text
  branches:
    - {when: given(record_magnitude), formula: "'artificial'"}
    - {when: given(pulse_duration) and not given(record_magnitude), formula: "'pulse'"}
    - {when: otherwise, formula: "'file'"}
  refuse:
    - when: >-
        (given(record_file) and (given(record_magnitude) or given(pulse_duration)))
        or (given(record_magnitude) and given(pulse_duration))
      say: a record is a file, an artificial motion or a pulse, and only one of them.
    - when: (given(pulse_duration) or given(pulse_amplitude)) and not (given(pulse_duration) and given(pulse_amplitude))
      say: a pulse needs both a duration and an acceleration.
    - when: >-
        (given(record_magnitude) or given(record_distance) or given(record_seed))
        and not (given(record_magnitude) and given(record_distance) and given(record_seed))
      say: an artificial record needs a magnitude, a distance and a seed.
    - when: given(record_name) and not (given(record_file) or given(record_magnitude) or given(pulse_duration))
      say: this record needs a file; or a magnitude, a distance and a seed; or a pulse.
  warn:
    - when: given(record_component) and not given(record_file)
      say: Only a record that is read from a file has components, so the one that the case names is not used.
    - when: record_kind == 'artificial' and not (4 <= record_magnitude <= 7.25 and 10 km <= record_distance <= 500 km)
      say: An artificial record lies outside magnitudes 4 to 7.25 or distances 10 to 500 km, the range of the AB95 model.
    - when: record_kind == 'artificial' and records_at == 'surface'
      say: Artificial records are motions on rock. On a soil site they lack its amplification and its longer shaking.
  source: {document: lam2007, at: §4.2, evidence: derived, basis: It follows from the keys that the record has.}

accelerogram:
  title: Accelerograms
  procedure: motions.accelerogram
  method: >-
    A file is read as it stands, with no filtering or baseline correction. An artificial record is Gaussian noise from
    its seed, shaped in time by a Saragoni-Hart window, and filtered to the model's Fourier spectrum. The window is
    twice as long as the duration of shaking, peaks at a fifth of its length, and ends at 5 % of its peak. A pulse is
    one full cycle of a sine. The significant duration is the time in which the integral of the squared acceleration
    grows from 5 % to 95 % of its total.
  valid: [{when: count(record) > 0, else: The case lists no record.}]
  inputs:
    file: {value: record_file, type: file, optional: true}
    unit: {value: record_unit_size, unit: m/s^2, optional: true}
    time_step: {value: entered_time_step, unit: s, optional: true}
    frequencies: {value: simulated_frequency, unit: Hz, over: simulated_point}
    amplitudes: {value: simulated_amplitude, unit: m/s, over: simulated_point}
    duration: {value: simulated_duration, unit: s}
    seed: {value: record_seed, optional: true}
    pulse_duration: {value: pulse_duration, unit: s, optional: true}
    pulse_amplitude: {value: pulse_amplitude, unit: m/s^2, optional: true}
  outputs:
    record_samples: {name: acceleration, title: Ground acceleration, symbol: a_rec, unit: m/s^2, over: record_sample}
    record_origin: {name: origin, title: Origin, type: text}
    record_time_step: {name: time_step, title: Time step, symbol: Δt, unit: s}
    record_length: {name: length, title: Length of the record, symbol: t_rec, unit: s}
    record_peak:
      name: peak
      title: Peak ground acceleration before scaling
      symbol: PGA
      unit: m/s^2
      examples: [{given: {record: [A], pulse_duration: 0.5 s, pulse_amplitude: 2 m/s^2}, expect: 2 m/s^2, from: The crest of the sine}]
    record_peak_time: {name: peak_time, title: Time of the peak, symbol: t_PGA, unit: s}
    significant_duration: {name: significant_duration, title: Significant duration, symbol: D_5-95, unit: s}
  source:
    document: lam2007
    at: "§2.1, §4.2"
    evidence: derived
    basis: The paper names the stochastic method and the single pulse, but gives neither in full.

sample_time:
  title: Time of each sample
  symbol: t
  unit: s
  formula: (index(record_sample) - 1) * record_time_step
  source: {document: mechanics, evidence: derived, basis: The first sample is at zero.}

peak_ground_acceleration:
  title: Peak ground acceleration with the case's own factor
  symbol: PGA_given
  unit: g
  formula: entered_record_scale * record_peak
  warn:
    - when: record_kind == 'file' and record_time_step > 0.025 s
      say: A record has a time step over 0.025 s, so it lacks the short periods that drive stiff buildings and higher modes.
    - when: record_kind == 'file' and record_length < 3 s
      say: A record lasts under 3 s, which is too short for an earthquake. Check its time step, and that the file is whole.
  source: {document: mechanics, evidence: derived, basis: Scaling multiplies every sample.}

mean_record_peak:
  title: Mean peak ground acceleration of the records as given
  symbol: PGA_mean
  unit: g
  formula: mean(peak_ground_acceleration, record)
  source: {document: mechanics, evidence: derived, basis: The mean over the records.}

different_motions:
  title: Records that differ
  detail: full
  procedure: motions.distinct
  method: A record whose samples correlate with an earlier one's by 0.95 or more is a repeat, and is refused.
  inputs:
    accelerations: {value: record_samples, unit: m/s^2, over: [record, record_sample]}
    alike: {value: "0.95"}
  outputs:
    record_repeats: {name: repeats, title: Earlier records that it repeats, symbol: n_same, over: record}
  source: {document: lam2007, at: §4.2, evidence: derived, basis: A repeated record shows nothing of the variability between events.}

record_count:
  title: Number of earthquake records
  symbol: n_rec
  formula: count(record) - sum(record_repeats, record)
  tabulate: []
  valid:
    - when: all(record_kind != 'pulse', record)
      else: A single pulse illustrates response, and cannot represent an earthquake.
    - when: all(record_kind == 'pulse' or record_length >= 3 s, record)
      else: A record of under 3 s cannot represent an earthquake.
  refuse:
    - when: given(record_file) and record_repeats > 0
      say: an earlier record is the same motion, perhaps scaled. Each needs a file of its own.
    - when: given(record_seed) and record_repeats > 0
      say: an earlier record is the same motion, or nearly. Each needs a seed of its own.
  source: {document: lam2007, at: §4.2, evidence: derived, basis: "The paper counts accelerograms of earthquakes, so a repeat, a pulse or a fragment is none."}

enough_records:
  title: Enough records
  criterion: true
  check: 4 <= record_count
  warn:
    - when: 4 <= record_count < 6
      say: Lam et al. 2007 put the least number of records at 4 to 6. There are fewer than 6.
  says: {fail: "At least four records are needed. Add artificial ones, each with a magnitude, a distance and a seed."}
  source: {document: lam2007, at: §4.2, evidence: primary}
  notes: The paper recommends a minimum of 4 to 6. Fewer than 4 fail, and fewer than 6 give a warning.
  examples:
    - {given: {record_count: 3}, expect: fail, from: §4.2}
    - {given: {record_count: 4}, expect: pass, from: §4.2}

figures:
  accelerograms:
    title: Accelerogram before scaling
    after: accelerogram
    each: record
    x: {label: Time, unit: s}
    y: {label: Acceleration, unit: m/s^2}
    series:
      - {x: sample_time, y: record_samples, along: record_sample, style: thin}
