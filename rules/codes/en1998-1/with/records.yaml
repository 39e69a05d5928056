enough_records:
  title: Enough records
  replaces: ground-motions
  criterion: true
  check: 3 <= record_count
  warn:
    - when: 3 <= record_count < 6
      say: EN 1998-1 accepts three records, but Lam et al. 2007 recommend at least 4 to 6.
    - when: record_kind == 'artificial' and significant_duration < 10 s
      say: >-
        An artificial record has under 10 s of strong motion. EN 1998-1 is understood to ask for that much unless
        data for the site support less. This was not checked against any source.
  says: {fail: "At least three records are needed. Add artificial ones, each with a magnitude, a distance and a seed."}
  source: {document: en1998-1, at: 3.2.3.1.2(4), evidence: unverified}
  examples:
    - {given: {record_count: 2}, expect: fail, from: 3.2.3.1.2(4)}
    - {given: {record_count: 3}, expect: pass, from: 3.2.3.1.2(4)}

target_peak:
  title: Peak ground acceleration that the records must reach
  symbol: a_g S
  unit: g
  formula: ground_acceleration * soil_factor
  source: &peak {document: en1998-1, at: 3.2.3.1.2(4), evidence: single, basis: The EzGM library.}

surface_peak:
  title: Peak acceleration at the foot of the building, before scaling
  symbol: PGA_0
  unit: m/s^2
  formula: largest(abs(surface_motion), record_sample)
  source: {document: mechanics, evidence: derived, basis: The greatest over the samples.}

peak_compatible:
  title: The mean peak ground acceleration reaches the target
  criterion: true
  check: target_peak <= mean(record_scale * surface_peak, record)
  source: *peak
  examples:
    - {given: {record: [a], target_peak: 1 m/s^2, record_scale: 2, surface_peak: 0.49 m/s^2}, expect: fail, from: 3.2.3.1.2(4)}

common_scale:
  title: Factor common to all the records
  replaces: records
  symbol: s_all
  formula: max(1, spectrum_lift, target_peak / mean(fitted_scale * surface_peak, record))
  source: {document: en1998-1, at: 3.2.3.1.2(4), evidence: derived, basis: The least factor that meets both conditions. The fitted records are never lowered.}

records_suitable:
  title: The records are fit for a time-history analysis
  replaces: records
  criterion: true
  all_of: [enough_records, spectrum_compatible, peak_compatible]
  source: *peak
