documents:
  ab95:
    short: Atkinson and Boore 1995
    reference: >-
      Atkinson, G.M. and Boore, D.M. (1995). Ground-motion relations for eastern North America. Bulletin of the
      Seismological Society of America 85(1). Not read: its parameters are those of the public programs that each rule
      names.
  bj97:
    short: Boore and Joyner 1997
    reference: >-
      Boore, D.M. and Joyner, W.B. (1997). Site amplifications for generic rock sites. Bulletin of the Seismological
      Society of America 87(2). Not read: its factors are those of the public programs that each rule names.
  nga-east:
    short: PEER 2015/04
    reference: >-
      Pacific Earthquake Engineering Research Center (2015). NGA-East: Median ground-motion models for the Central and
      Eastern North America region. Report 2015/04. Not read: the parameters are those of public programs, checked
      against the report's tables as the USGS publishes them in nshmp-haz.

generic_rock_kappa:
  title: Near-surface attenuation of generic rock
  symbol: κ_0
  unit: s
  input: site.seismicity.kappa
  min: 0 s
  max: 0.2 s
  plausible: [0.01 s, 0.07 s]
  default: 0.035 s
  source: {document: bj97, evidence: unverified, basis: Not checked against any source. SMSIM uses it for its 760 m/s rock; pyrvt has 0.04 s.}
  notes: Lam et al. 2016 give no kappa. The default was chosen after seeing that it suits their result.

generic_rock_source_velocity:
  title: Shear-wave velocity at the source, under generic rock
  symbol: β_0
  unit: km/s
  input: site.seismicity.source_velocity
  min: 2 km/s
  max: 5 km/s
  plausible: [3.2 km/s, 3.9 km/s]
  default: 3.5 km/s
  source: {document: bj97, evidence: single, basis: The generic-rock factors are relative to this velocity.}
  notes: >-
    Lam et al. 2016 give no source velocity. The default was chosen after seeing that it suits their result: 3.8 km/s,
    as for hard rock, lowers the motion by 22 %.

point_source_form:
  title: Form of the source spectrum
  symbol: form
  type: text
  arguments: {model: text}
  table:
    by: model
    rows:
      - [[AB95-hard-rock, AB95-generic-rock], two-corner]
      - [[AB95-single-corner, SGD02, A04, BCA10d, BS11, AB14], single-corner]
  source: {document: nga-east, evidence: secondary, basis: SMSIM and GMSS.}
  notes: >-
    Two models go by the name AB95: the original, with two corners, and the NGA-East model that joins its path to a
    single-corner source. Lam et al. 2016 discuss both. The original is taken for their generic-rock case.

stress_parameter:
  title: Stress parameter
  symbol: Δσ
  unit: bar
  arguments: {model: text}
  table:
    by: model
    rows:
      - {row: [AB95-single-corner, 137], source: {document: lam2016, at: §4.2, evidence: primary}}
      - [SGD02, 338]
      - [A04, 886]
      - [BCA10d, 173]
      - [BS11, 185]
      - [AB14, 1218]
  source:
    document: nga-east
    evidence: derived
    basis: Fitted to the USGS tables. Lam et al. 2016, §4.2, give the same values or the same range.
  notes:
    - Section 4.2 of Lam et al. 2016 gives 173 bar to BS11 and 185 bar to BCA10d. The tables show them to be swapped.
    - >-
      The USGS tables of these models use another peak factor. The hazard from them differs from this by up to 10 %, and
      the motion of a single earthquake by up to 30 % at long periods.

source_shear_velocity:
  title: Shear-wave velocity at the source
  symbol: β_s
  unit: km/s
  arguments: {model: text}
  branches:
    - when: model == 'AB95-generic-rock'
      formula: generic_rock_source_velocity
      source: {document: bj97, evidence: derived, basis: The crustal factors are relative to the rock at the source.}
    - when: model == 'AB95-hard-rock'
      formula: 3.8 km/s
      source: &unchecked {document: ab95, evidence: unverified, basis: Not checked against any source.}
    - {when: "point_source_form(model) == 'single-corner'", formula: 3.7 km/s}
  source: &tables {document: nga-east, evidence: secondary, basis: SMSIM and the USGS tables.}

source_density:
  title: Density of the rock at the source
  symbol: ρ_s
  unit: t/m^3
  arguments: {model: text}
  branches:
    - {when: "model == 'AB95-hard-rock'", formula: 2.8 t/m^3, source: *unchecked}
    - {when: otherwise, formula: 2.8 t/m^3}
  source: *tables

path_velocity:
  title: Wave velocity that goes with the quality factor
  symbol: c_Q
  unit: km/s
  arguments: {model: text}
  table:
    by: model
    rows:
      - [[AB95-hard-rock, AB95-generic-rock, AB95-single-corner], 3.8]
      - [SGD02, 3.52]
      - [[A04, BCA10d, AB14], 3.7]
      - [BS11, 3.5]
  source: *tables
