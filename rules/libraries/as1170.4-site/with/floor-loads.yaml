imposed_load_factor:
  title: Combination factor for imposed load
  symbol: ψ_c
  branches:
    - when: floor_use == 'storage'
      formula: "0.6"
      source: {evidence: unverified, basis: Not checked against any source. AS/NZS 1170.0 has the same factor for storage in an earthquake.}
    - {when: floor_use != 'storage', formula: "0.3"}
  source: {document: as1170.4, at: Cl 6.2.2, evidence: secondary, basis: StrucLab's calculators and the seismic-LLM-assessment project.}
  assumptions: An allowance for ice on an alpine roof is included in the dead load.
  examples:
    - {given: {floor_use: [office, storage, roof]}, expect: [0.3, 0.6, 0.3], from: Cl 6.2.2}
