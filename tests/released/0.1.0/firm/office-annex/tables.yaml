town:
  title: Town
  type: text
  input: code.town

ground_type:
  title: Ground type
  input: code.ground_type
  choices: [A, B, C, D, E]

reference_acceleration:
  title: Reference peak ground acceleration
  symbol: a_gR
  unit: g
  table:
    by: town
    unlisted: refuse
    rows:
      - [Northtown, 0.10]
      - [Southtown, 0.05]
  source: {document: my-na-2017, at: Hazard map, evidence: unverified}

office_spectrum:
  title: Spectrum parameters
  columns:
    soil_factor: {title: Soil factor, symbol: S}
    corner_period_b: {title: Start of the plateau, symbol: T_B, unit: s}
    corner_period_c: {title: End of the plateau, symbol: T_C, unit: s}
    corner_period_d: {title: Start of the displacement range, symbol: T_D, unit: s}
  table:
    by: ground_type      # add an input here for the region, and for the depth of the deposit
    unlisted: refuse
    rows:
      - [A, 1.1, 0.1, 0.25, 2.0]
      - [B, 1.3, 0.1, 0.30, 2.0]
  source: {document: my-na-2017, at: Spectrum parameters, evidence: unverified}
