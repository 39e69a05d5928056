detailing:
  title: Ductility of the detailing
  input: code.detailing
  or_each: code.detailing[direction]
  choices:
    non-ductile: []
    limited: [limited-ductile, ordinary]
    moderate: [moderately-ductile, intermediate]
    full: [fully-ductile, special]
    unreinforced: []
    wide-spaced-reinforced: []
    close-spaced-reinforced: []
    shear-walls: []
  help: Give the class of the least ductile part of the lateral system.
  example: limited
  otherwise: least_ductile_detailing
  source: &least
    document: as1170.4
    at: Table 6.5(A)
    evidence: derived
    basis: Where the case states no detailing, the least ductile class listed for its system is taken.

least_ductile_detailing:
  title: Least ductile class of the system
  type: text
  branches:
    - {when: "structural_system in ('walls', 'wall-frame', 'masonry', 'other')", formula: "'non-ductile'"}
    - {when: otherwise, formula: "'limited'"}
  source: *least

tabulated_ductility:
  title: Ductility factor of the system
  symbol: μ_tab
  table:
    by: [detailing, structural_system]
    unlisted: refuse
    hint: >-
      Any system may be non-ductile. Beyond that, moment frames and walls take limited, moderate or full; eccentric
      bracing limited or full; concentric bracing and wall-frames limited or moderate; timber limited or shear-walls;
      masonry unreinforced, wide-spaced-reinforced or close-spaced-reinforced. Or give "ductility" itself.
    rows:
      - [full, [steel-moment-frame, eccentrically-braced-steel-frame], 4]
      - [moderate, [steel-moment-frame, concentrically-braced-steel-frame], 3]
      - [limited, [steel-moment-frame, eccentrically-braced-steel-frame, concentrically-braced-steel-frame], 2]
      - [full, [concrete-moment-frame, walls], 4]
      - [moderate, [concrete-moment-frame, walls, wall-frame], 3]
      - [limited, [concrete-moment-frame, walls, wall-frame], 2]
      - [non-ductile, [walls, wall-frame], 1]
      - {row: [shear-walls, timber, 3], source: &unchecked {evidence: unverified, basis: Not checked against any source.}}
      - {row: [limited, timber, 2], source: *unchecked}
      - {row: [close-spaced-reinforced, masonry, 2], source: *unchecked}
      - {row: [wide-spaced-reinforced, masonry, 1.5], source: *unchecked}
      - {row: [unreinforced, masonry, 1.25], source: *unchecked}
      - {row: [non-ductile, masonry, 1], source: *unchecked}
      - row:
          - non-ductile
          - [concrete-moment-frame, steel-moment-frame, eccentrically-braced-steel-frame, concentrically-braced-steel-frame, timber, other]
          - 1
        source: {evidence: derived, basis: No ductility is relied on.}
  source:
    document: as1170.4
    at: Table 6.5(A)
    evidence: single
    basis: The STwiki notes on the matching tables of AS 3600:2018 and AS 4100:2020. Table 6.5(A) itself was not seen.
  notes: >-
    The system "walls" means concrete walls, classed as in AS 3600:2018. The ductile shear walls of AS 1170.4-2007 are
    "moderate" here.
  examples:
    - {given: {structural_system: walls, detailing: limited}, expect: 2, from: Hoult et al. 2014}
    - {given: {structural_system: walls}, expect: 1, from: The least ductile class}

ductility:
  title: Structural ductility factor
  symbol: μ
  input: code.ductility
  or_each: code.ductility[direction]
  min: 1
  max: 6
  plausible: [1, 4]
  example: 2
  otherwise: tabulated_ductility
  warn:
    - when: not given(ductility) and not given(detailing) and ductility == 1
      say: The case gives neither "detailing" nor "ductility", so the least ductile class of the system is taken, with μ = 1.
    - when: not given(ductility) and not given(detailing) and ductility > 1
      say: >-
        The case gives neither "detailing" nor "ductility", so the least ductile class that the standard lists for the
        system is taken, with μ = 2. If the structure lacks even that detailing, give "detailing: non-ductile".
    - when: ductility > 3
      say: A ductility factor above 3 calls for design and detailing to the New Zealand standards.
  source: {document: as1170.4, at: Cl 6.5, evidence: single, basis: The SAP2000 help pages.}

tabulated_performance_factor:
  title: Performance factor that goes with the ductility
  symbol: S_p,tab
  branches:
    - when: ductility < 2 or 2 < ductility < 3
      formula: "0.77"
      source: {evidence: single, basis: The STwiki notes give 0.77 for both 1 and 2. It is the larger of the two values.}
    - {when: ductility == 2, formula: "0.77"}
    - {when: ductility >= 3, formula: "0.67"}
  source: &pairs
    document: as1170.4
    at: Table 6.5(A)
    evidence: secondary
    basis: The STwiki notes and the seismic-LLM-assessment project.
  examples:
    - {given: {ductility: 2.9}, expect: 0.77, from: The larger value}
    - {given: {ductility: 3}, expect: 0.67, from: The STwiki notes}

performance_factor:
  title: Structural performance factor
  symbol: S_p
  input: code.performance_factor
  or_each: code.performance_factor[direction]
  above: 0
  max: 1
  example: 0.77
  otherwise: tabulated_performance_factor
  source: *pairs
