surface_spectrum_count:
  title: Points of the surface spectrum
  detail: full
  symbol: n_surf
  formula: count(surface_point)
  source: &feed {document: lam2007, at: §4.2, evidence: derived, basis: The paper builds a site-specific spectrum from a soil column.}

surface_spectrum_period:
  title: Period at a point of the surface spectrum
  detail: full
  symbol: T_surf
  arguments: {n: ""}
  unit: s
  formula: at(surface_period, surface_point, n)
  source: *feed

surface_spectrum_acceleration:
  title: Acceleration at a point of the surface spectrum
  symbol: A_surf
  arguments: {n: ""}
  unit: m/s^2
  formula: at(surface_envelope, surface_point, n)
  source: *feed

design_spectrum_from_strained_soil:
  title: The soil is strained too far for the method at short periods
  qualification: doubt
  concerns: [surface_spectrum_acceleration]
  when: layer_peak_strain > 0.4 %
  say: >-
    The design spectrum comes from soil that is strained by over 0.4 %. It may be too low at short periods. Confirm that
    those do not govern the building.
  source: {document: mechanics, evidence: derived, basis: The equivalent-linear method damps short periods too much at large strains.}
  examples:
    - {given: {layer_peak_strain: 0.41 %}, expect: true, from: The condition}
    - {given: {layer_peak_strain: 0.4 %}, expect: false, from: The condition}
