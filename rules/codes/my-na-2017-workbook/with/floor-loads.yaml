roof_load_factor:
  title: Load factor of a roof
  symbol: φ_roof
  workbook: &choices {file: annex_workbook, sheet: Other choices, value: "Load factor, roof"}

correlated_load_factor:
  title: Load factor for correlated occupancy
  symbol: φ_cor
  workbook: {<<: *choices, value: "Load factor, correlated occupancy"}

independent_load_factor:
  title: Load factor for independent occupancy
  symbol: φ_ind
  workbook: {<<: *choices, value: "Load factor, independent occupancy"}

other_load_factor:
  title: Load factor for other uses
  symbol: φ_other
  workbook: {<<: *choices, value: "Load factor, shops, parking and storage"}

occupancy_factor:
  title: Factor for the likelihood that the load is present
  symbol: φ
  where: {use: floor_use}
  branches:
    - {when: index(storey) == count(storey), label: roof, formula: roof_load_factor}
    - when: index(storey) < count(storey) and use in ('residential', 'office', 'assembly') and occupancy == 'correlated'
      label: correlated occupancy
      formula: correlated_load_factor
    - when: index(storey) < count(storey) and use in ('residential', 'office', 'assembly') and occupancy == 'independent'
      label: independent occupancy
      formula: independent_load_factor
    - {when: otherwise, label: other uses, formula: other_load_factor}
  source: {document: en1998-1, at: Table 4.2, evidence: single, basis: The ourocode library gives the rows. The values are those of the workbook.}
  examples:
    - given: &factors
        floor_use: [storage, office, office]
        roof_load_factor: 0.9
        correlated_load_factor: 0.7
        independent_load_factor: 0.4
        other_load_factor: 0.95
      expect: [0.95, 0.7, 0.9]
      from: Invented factors
    - {given: {<<: *factors, occupancy: independent}, expect: [0.95, 0.4, 0.9], from: Invented factors}
