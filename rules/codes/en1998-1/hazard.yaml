importance_class:
  title: Importance class
  input: code.importance_class
  choices: {I: ["1"], II: ["2"], III: ["3"], IV: ["4"]}
  help: >-
    I has little bearing on public safety, II is ordinary, III has serious consequences of collapse (schools, halls),
    and IV is needed for civil protection (hospitals, fire stations).
  example: II

class_importance_factor:
  title: Importance factor of the class
  symbol: γ_I,class
  table:
    by: importance_class
    rows: [[I, 0.8], [II, 1.0], [III, 1.2], [IV, 1.4]]
  source:
    document: en1998-1
    at: 4.2.5
    evidence: secondary
    basis: The eurocodepy and ourocode libraries.
  examples:
    - {given: {importance_class: IV}, expect: 1.4, from: The eurocodepy library}

importance_factor:
  title: Importance factor
  symbol: γ_I
  input: code.importance_factor
  above: 0
  plausible: [0.8, 2]
  otherwise: class_importance_factor
  help: Needed only where it is not that of the importance class.

reference_acceleration:
  title: Reference peak ground acceleration on rock
  symbol: a_gR
  unit: g
  input: code.reference_acceleration
  above: 0 g
  max: 2 g
  plausible: [0.01 g, 0.6 g]
  help: Read it from the hazard map of the national annex, before any importance factor.
  example: 0.10 g

ground_acceleration:
  title: Design ground acceleration on rock
  symbol: a_g
  unit: g
  formula: importance_factor * reference_acceleration
  source: {document: en1998-1, at: 3.2.1(3), evidence: secondary, basis: The Robot manual and the streng library.}
  examples:
    - {given: {importance_class: III, reference_acceleration: 0.1 g}, expect: 0.12 g, from: Worked separately}

seismicity_test:
  title: Thresholds of seismicity that must hold
  input: code.seismicity_test
  choices: [both, either, rock, surface]
  default: both
  help: The national annex says whether the threshold on rock, that at the surface, or both govern.
  source:
    document: en1998-1
    at: 3.2.1(4), (5)
    evidence: derived
    basis: The choice is left to each annex, so the strictest is the default.

within_thresholds:
  title: Within the thresholds
  type: boolean
  arguments: {a_rock: g, a_surface: g}
  where: {a_g: ground_acceleration, S: soil_factor}
  branches:
    - {when: seismicity_test == 'both', formula: a_g <= a_rock and a_g * S <= a_surface}
    - {when: seismicity_test == 'either', formula: a_g <= a_rock or a_g * S <= a_surface}
    - {when: seismicity_test == 'rock', formula: a_g <= a_rock}
    - {when: seismicity_test == 'surface', formula: a_g * S <= a_surface}
  source: &exemption
    document: en1998-1
    at: 3.2.1(5)
    evidence: single
    basis: A published designers' guide to EN 1998-1.
  notes: >-
    The threshold on rock limits the design ground acceleration, and that at the surface limits its product with the
    soil factor. They are 0.04 g and 0.05 g for very low seismicity, and 0.08 g and 0.10 g for low seismicity.

seismicity:
  title: Seismicity
  type: text
  branches:
    - {when: "within_thresholds(0.04 g, 0.05 g)", formula: "'very low'"}
    - when: within_thresholds(0.08 g, 0.10 g) and not within_thresholds(0.04 g, 0.05 g)
      formula: "'low'"
      source: &low {at: 3.2.1(4), evidence: unverified, basis: No source was found for the thresholds of low seismicity.}
    - {when: otherwise, formula: "'above low'", source: *low}
  source: *exemption
  notes: >-
    Where seismicity is very low the code need not be applied, and where it is low an annex may allow simpler
    procedures. Neither allowance is used here.
  warn:
    - when: seismicity == 'above low' and reference_behaviour_factor <= 1.5
      say: >-
        The design relies on no ductility, which EN 1998-1 is thought to recommend only for low seismicity. This site
        is above that.
  examples:
    - {given: {ground_acceleration: 0.04 g, soil_factor: 1.25}, expect: very low, from: On both thresholds}
    - {given: {ground_acceleration: 0.041 g, soil_factor: 1}, expect: low, from: Past the threshold on rock}
    - {given: {ground_acceleration: 0.04 g, soil_factor: 1.26}, expect: low, from: Past the threshold at the surface}
    - {given: {ground_acceleration: 0.08 g, soil_factor: 1.25}, expect: low, from: On both thresholds}
    - {given: {ground_acceleration: 0.081 g, soil_factor: 1}, expect: above low, from: Past the threshold on rock}
    - {given: {ground_acceleration: 0.08 g, soil_factor: 1.26}, expect: above low, from: Past the threshold at the surface}
    - {given: {ground_acceleration: 0.045 g, soil_factor: 1, seismicity_test: either}, expect: very low, from: One holds}
    - {given: {ground_acceleration: 0.04 g, soil_factor: 1.8, seismicity_test: rock}, expect: very low, from: On rock alone}
    - {given: {ground_acceleration: 0.04 g, soil_factor: 1.8, seismicity_test: surface}, expect: low, from: At the surface alone}
