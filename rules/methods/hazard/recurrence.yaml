assessments:
  hazard:
    when: events_are_counted
    required: [normalised_event_count, counted_rate_factor]

standard_area:
  title: Standard area
  symbol: A_std
  unit: km^2
  formula: 1000000 km^2
  source: &section2 {document: lam2016, at: §2, evidence: primary}

standard_exposure:
  title: Standard time
  symbol: t_std
  unit: yr
  formula: 50 yr
  source: *section2

counted_events:
  title: Earthquakes of magnitude 5 or more on record
  symbol: n_5
  input: site.seismicity.counted.events
  min: 0
  whole: true
  help: Count those on land, in moment magnitude.
  example: 3

counted_area:
  title: Land area of the count
  symbol: A_obs
  unit: km^2
  input: site.seismicity.counted.area
  above: 0 km^2
  plausible: [50000 km^2, 50000000 km^2]
  example: 272000 km^2

counted_time:
  title: Time that the count covers
  symbol: t_obs
  unit: yr
  input: site.seismicity.counted.time
  above: 0 yr
  plausible: [20 yr, 500 yr]
  example: 50 yr

normalised_event_count:
  title: Recorded earthquakes in the standard area and time
  symbol: N_5
  formula: counted_events * (standard_area / counted_area) * (standard_exposure / counted_time)
  source: {document: lam2016, at: "§2, Table 1", evidence: primary}
  examples:
    - {given: {counted_events: 15, counted_area: 2444090 km^2, counted_time: 50 yr}, expect: 6, within: 3 %, from: §2}
    - {given: {counted_events: 3, counted_area: 272000 km^2, counted_time: 50 yr}, expect: 11, within: 1 %, from: Table 5}
    - {given: {counted_events: 3, counted_area: 500000 km^2, counted_time: 100 yr}, expect: 3, from: Worked separately}

zone_recurrence_constant:
  title: Recurrence parameter of the source zone
  symbol: A_z
  input: site.seismicity.recurrence.a
  min: -10
  max: 12
  help: It is A in log N = A − b M, for the area and the time that go with it.
  example: 1.8
  refuse:
    - when: given(zone_recurrence_constant) and not given(recurrence_slope)
      say: A belongs with its own b. Give site.seismicity.b_value too.

zone_recurrence_area:
  title: Area for which the recurrence parameter holds
  symbol: A_zone
  unit: km^2
  input: site.seismicity.recurrence.area
  above: 0 km^2
  help: Lam et al. 2007 state background seismicity for 10000 km^2.
  example: 10000 km^2

zone_recurrence_time:
  title: Time for which the recurrence parameter holds
  symbol: t_zone
  unit: yr
  input: site.seismicity.recurrence.time
  above: 0 yr
  example: 1 yr

zone_event_count:
  title: Earthquakes in the source zone at or above a magnitude
  symbol: N_z
  arguments: {M_L: ""}
  formula: 10**(zone_recurrence_constant - recurrence_slope * M_L)
  source: {document: lam2007, at: Eq. 12, evidence: primary}
  assumptions: The Richter magnitude of Eq. 12 of Lam et al. 2007 is taken as equal to moment magnitude.
  examples:
    - {given: {zone_recurrence_constant: 4, recurrence_slope: 1, M_L: 5}, expect: 0.1, from: Worked separately}

events_are_counted:
  title: The case counts past earthquakes
  type: boolean
  formula: given(counted_events) or given(counted_area) or given(counted_time)
  source: *section2

counted_rate_factor:
  title: Rate factor of the recorded earthquakes
  symbol: K_D,obs
  formula: normalised_event_count / 5
  source: *section2
  examples: [{given: {normalised_event_count: 10}, expect: 2, from: §2}]

inferred_rate_factor:
  title: Rate factor from what the case knows of the region
  symbol: K_D,0
  where: {N: zone_event_count, A: zone_recurrence_area, t: zone_recurrence_time}
  branches:
    - when: given(zone_recurrence_constant) or given(A) or given(t)
      label: the zone's own recurrence
      formula: N(5) * (standard_area / A) * (standard_exposure / t) / 5
    - when: events_are_counted and not (given(zone_recurrence_constant) or given(A) or given(t))
      label: the count, and no less than the global rate
      formula: max(2, counted_rate_factor)
    - {when: otherwise, label: the global rate, formula: "2"}
  source: *section2
  notes: The paper recommends a rate factor of 2, provided that validated local records do not imply more.
  examples:
    - {given: {}, expect: 2, from: §2}
    - {given: {counted_events: 33, counted_area: 8520000 km^2, counted_time: 50 yr}, expect: 2, from: "§2, for Brazil"}
    - {given: {counted_events: 4, counted_area: 250000 km^2, counted_time: 50 yr}, expect: 3.2, from: Worked separately}
    - given: {zone_recurrence_constant: 2, recurrence_slope: 1, zone_recurrence_area: 10000 km^2, zone_recurrence_time: 1 yr}
      expect: 1
      from: Worked separately, 0.001 × 100 × 50 / 5

rate_factor:
  title: Rate factor
  symbol: K_D
  input: site.seismicity.rate_factor
  above: 0
  max: 1000
  otherwise: inferred_rate_factor
  help: 1 stands for five earthquakes of magnitude 5 or more in a million square kilometres in 50 years.
  example: 2
  refuse:
    - when: given(rate_factor) and (given(zone_recurrence_constant) or given(zone_recurrence_area) or given(zone_recurrence_time))
      say: give the rate once, as rate_factor or as recurrence.
  warn:
    - when: rate_factor < 1
      say: The rate factor is below the range of 1 to 2 found on stable land worldwide, so this is not a minimum hazard.
    - when: rate_factor < counted_rate_factor
      say: The rate factor is below that of the recorded earthquakes, which would give a greater hazard.
  source: *section2

recurrence_slope:
  title: Gutenberg-Richter slope
  symbol: b
  input: site.seismicity.b_value
  above: 0
  max: 3
  plausible: [0.75, 1.1]
  default: 0.9
  source: *section2

recurrence_constant_at_five:
  title: Gutenberg-Richter constant at magnitude 5
  symbol: a_5
  formula: log10(5 * rate_factor)
  source: {document: lam2016, at: Eq. 1b, evidence: primary}
  examples: [{given: {rate_factor: 1}, expect: 0.7, within: 0.2 %, from: §2}]

recurrence_constant:
  title: Gutenberg-Richter constant
  symbol: a^*
  formula: recurrence_constant_at_five + 5 * recurrence_slope
  source: {document: lam2016, at: "Eqs 1a, 1b", evidence: primary}
  examples:
    - {given: {rate_factor: 1}, expect: 5.2, within: 0.02 %, from: §2}
    - {given: {rate_factor: 2}, expect: 5.5, from: Eq. 5}

standard_event_count:
  title: Earthquakes at or above a magnitude, in the standard area and time
  symbol: N
  arguments: {M: ""}
  formula: 10**(recurrence_constant - recurrence_slope * M)
  source: {document: lam2016, at: "Eqs 1a, 5", evidence: primary}
  examples:
    - {given: {rate_factor: 2, M: 5}, expect: 10, from: §5}
    - {given: {recurrence_constant: 4.924, M: 5.66}, expect: 0.67, within: 1 %, from: "§2, the global strain rate model"}

figures:
  recurrence:
    title: Recurrence of earthquakes, in a million square kilometres and 50 years
    after: recurrence_constant
    sample: {name: M, unit: "", from: hazard_min_magnitude, to: hazard_max_magnitude}
    x: {label: Magnitude, from_zero: false}
    y: {label: Number at or above, log: true}
    series:
      - {label: adopted, x: M, y: standard_event_count(M)}
      - {label: recorded, x: "5", y: normalised_event_count, style: points}
