# The region and the site period take the place of these inputs of the Eurocode.
spectrum_type: {title: Spectrum type, type: text, supplied: code}
reference_acceleration: {title: Reference peak ground acceleration on rock, unit: g, supplied: code}

region:
  title: Region
  input: code.region
  choices: {Peninsular: [Peninsular Malaysia, West Malaysia], Sarawak: [], Sabah: []}
  example: Peninsular

regional_hazard:
  title: Regional hazard for 2475 years
  columns:
    regional_acceleration:
      title: Ground acceleration on rock for 2475 years
      symbol: a_g,2475
      unit: g
      examples: [{given: {region: Sabah}, expect: 0.18 g, from: Table 2}]
    regional_displacement:
      title: Spectral displacement on rock at 1.25 s, for 2475 years
      symbol: S_DR,1.25
      unit: mm
    rock_slope:
      title: Long-period slope on rock
      symbol: m_R
      unit: mm/s
      notes: Table 2 gives the slopes no unit. Its displacements and periods imply mm/s.
    flexible_soil_slope:
      title: Long-period slope on flexible soil
      symbol: m_F
      unit: mm/s
      notes: Table 2 gives the slopes no unit. Its displacements and periods imply mm/s.
  table:
    by: region
    rows:
      - [Peninsular, 0.1, 24, 10, 0]
      - [Sarawak, 0.1, 24, 0, 0]
      - [Sabah, 0.18, 42, 60, 40]
  source: {document: looi2015, at: Table 2, evidence: primary}

class_importance_factor:
  title: Importance factor of the class
  symbol: γ_I,class
  table:
    by: importance_class
    rows:
      - {row: [I, 0.8], source: &unchecked {document: en1998-1, at: 4.2.5, evidence: unverified}}
      - {row: [II, 1.0], source: {evidence: derived, basis: The paper's 1.5 raises class II to class IV.}}
      - {row: [III, 1.2], source: *unchecked}
      - [IV, 1.5]
  source: {document: looi2015, at: §4, evidence: primary}
  notes: The paper gives no factor for classes I and III, so those of the Eurocode are taken.

importance_scale:
  title: Scale from the tabulated class IV spectrum
  symbol: k_I
  formula: importance_factor / 1.5
  source:
    document: looi2015
    at: "§2, §4"
    evidence: derived
    basis: Tables 1 and 2 are for class IV, so they already hold an importance factor of 1.5.
  notes: >-
    Step one writes Sd = Se γI / q, which would apply the importance factor twice. Its own numbers apply it once, as
    here.
  examples:
    - {given: {importance_class: IV}, expect: 1, from: Step one}
    - {given: {importance_class: III}, expect: 0.8, from: Worked separately}

ground_acceleration:
  title: Design ground acceleration on rock
  symbol: a_g
  unit: g
  formula: importance_scale * regional_acceleration
  source: {document: looi2015, at: Table 2, evidence: primary}
  examples:
    - {given: {region: Peninsular, importance_class: II}, expect: 0.07 g, within: 5 %, from: Lam et al. 2016}

ductility_class:
  title: Ductility class
  input: code.ductility_class
  choices: {DCL: [low], DCM: [medium], DCH: [high]}
  default: DCL
  source: {document: looi2015, at: §4.1, evidence: derived, basis: "The draft proposes q = 1.5, the value for DCL."}
