combination_weight:
  title: Weight for the robustness load
  symbol: W_rob,i
  unit: kN
  branches:
    - when: floor_use in ('residential', 'office', 'roof')
      formula: permanent_weight + 0.4 * imposed_weight
    - when: otherwise
      formula: permanent_weight + 0.6 * imposed_weight
      source:
        evidence: single
        basis: >-
          The Constratum engineering-standards library, which has 0.6 for storage and 0.4 for retail and parking. Here
          all of these uses take 0.6, which is safer.
  source:
    document: as1170.0
    at: Table 4.1
    evidence: secondary
    basis: The Constratum engineering-standards and Elandu EngCalcs-AS1170 libraries, for homes and offices.
  notes: A roof takes the factor of an office, which is on the safe side.
