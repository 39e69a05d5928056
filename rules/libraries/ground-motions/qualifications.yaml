record_peak_unusual:
  title: A record has an unusual peak
  qualification: doubt
  concerns: [peak_ground_acceleration, record_count]
  when: peak_ground_acceleration > 2 * gravity or peak_ground_acceleration < 0.002 * gravity
  say: A record peaks above 2 g or below 0.002 g. Check its unit.
  source: {document: mechanics, evidence: derived, basis: A wrong unit multiplies a record by ten or more.}
  examples:
    - {given: {peak_ground_acceleration: [2.1 g]}, expect: true, from: The condition}
    - {given: {peak_ground_acceleration: [2 g]}, expect: false, from: The condition}
    - {given: {peak_ground_acceleration: [0.002 g]}, expect: false, from: The condition}
    - {given: {peak_ground_acceleration: [0.0019 g]}, expect: true, from: The condition}
