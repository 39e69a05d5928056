# The workbook that `groundrules annex` writes. Firms keep theirs, so never rename a sheet, a key or a value.
# No number under `invented` is the annex's. The limits only catch slips, so they are wide.
title: National values of the Malaysian annex to Eurocode 8
about:
  - "Fill in the shaded cells of each sheet from your own copy of MS EN 1998-1:2015 (National Annex:2017)."
  - You may leave blank what your jobs do not need. A case that needs a blank cell stops, and names that cell.
  - Do not change the headings, the units or the names of the sheets.
  - To check the workbook, run "groundrules annex FILE.xlsx".
document: annex-workbook

sheets:
  Spectrum:
    about: The horizontal elastic spectrum. The sheet "Ground types" says which deposits are deep.
    keys:
      Region: &regions [Peninsular, Sabah, Sarawak]
      Deposit: [shallow, deep]
      Ground type: [A, B, C, D, E]
    values:
      S: {above: 0, max: 10, plausible: [1, 2.5], help: the soil factor.}
      TB: {unit: s, above: 0 s, max: 4 s, plausible: [0.03 s, 0.4 s], help: the start of the plateau.}
      TC: {unit: s, above: 0 s, max: 4 s, plausible: [0.15 s, 1.5 s], help: the end of the plateau.}
      TD: {unit: s, above: 0 s, max: 4 s, plausible: [0.7 s, 4 s], help: the start of the displacement range.}
    rising: [[TB, TC, TD]]
    invented:
      - [*regions, shallow, A, 1.01, 0.11, 0.31, 2.01]
      - [*regions, shallow, B, 1.12, 0.11, 0.42, 2.02]
      - [*regions, shallow, C, 1.23, 0.11, 0.53, 2.03]
      - [*regions, shallow, D, 1.45, 0.11, 0.65, 2.05]
      - [*regions, shallow, E, 1.34, 0.11, 0.54, 2.04]
      - [*regions, deep, A, 1.06, 0.12, 0.36, 2.06]
      - [*regions, deep, B, 1.27, 0.12, 0.47, 2.07]
      - [*regions, deep, C, 1.48, 0.12, 0.68, 2.08]
      - [*regions, deep, D, 1.59, 0.12, 0.79, 2.09]
      - [*regions, deep, E, 1.61, 0.12, 0.91, 2.11]

  Ground types:
    about: >-
      The limits by which boreholes select the ground type. They are needed only by a case that has boreholes or a site
      period. A site exactly on a limit takes the softer type.
    values:
      Greatest depth of a shallow deposit:
        {unit: m, above: 0 m, plausible: [10 m, 60 m], help: Soil that is deeper than this is a deep deposit.}
      Deep A, site period below: {unit: s, above: 0 s, plausible: [0.05 s, 0.4 s], help: &period The site period at which this type ends.}
      Deep B, site period below: {unit: s, above: 0 s, plausible: [0.2 s, 1 s], help: *period}
      Deep C, site period below: {unit: s, above: 0 s, plausible: [0.3 s, 1.5 s], help: *period}
      Deep D, site period below:
        {unit: s, above: 0 s, plausible: [0.5 s, 2.5 s], help: The site period at which this type ends. A longer one is type E.}
      Deep E, plasticity index above:
        {above: 1, plausible: [20, 100], help: Clay or silt above this index is highly plastic. Write a plain number.}
      Deep E, least thickness of such soil:
        unit: m
        above: 0 m
        plausible: [3 m, 30 m]
        help: This thickness of highly plastic soil makes a deep deposit type E. If your copy has no such rule, enter 1000 and say so.
      Shallow A, greatest cover on rock:
        {unit: m, min: 0 m, plausible: [1 m, 10 m], help: Rock under no more soil than this is type A.}
      Shallow E, greatest depth to rock:
        {unit: m, above: 0 m, plausible: [10 m, 40 m], help: "Soil like that of C or D, on rock within this depth, is type E."}
      Shallow C, velocity above:
        {unit: m/s, above: 0 m/s, plausible: [100 m/s, 300 m/s], help: The average shear-wave velocity of the top 30 m. A lower one is type D.}
      Shallow B, velocity above:
        {unit: m/s, above: 0 m/s, plausible: [250 m/s, 600 m/s], help: &velocity The average shear-wave velocity of the top 30 m.}
      Shallow A, velocity above: {unit: m/s, above: 0 m/s, plausible: [600 m/s, 1500 m/s], help: *velocity}
      Shallow C, SPT N above: {above: 0, plausible: [5, 30], help: The average count of the top 30 m. A lower one is type D.}
      Shallow B, SPT N above: {above: 0, plausible: [30, 100], help: The average count of the top 30 m.}
    rising:
      - ["Deep A, site period below", "Deep B, site period below", "Deep C, site period below", "Deep D, site period below"]
      - ["Shallow A, greatest cover on rock", "Shallow E, greatest depth to rock"]
      - ["Shallow C, velocity above", "Shallow B, velocity above", "Shallow A, velocity above"]
      - ["Shallow C, SPT N above", "Shallow B, SPT N above"]
    invented: [[33, 0.11, 0.44, 0.77, 1.11, 55, 11, 4, 22, 177, 333, 777, 11, 44]]

  Importance:
    about: The factors of each importance class.
    keys:
      Importance class: [I, II, III, IV]
    values:
      Importance factor: {above: 0, max: 5, plausible: [0.7, 2], help: γI of EN 1998-1 4.2.5.}
      Damage reduction factor:
        above: 0
        max: 1
        plausible: [0.3, 0.7]
        help: >-
          ν of 4.4.3.2(2), for the drift check. groundrules makes that check for every class, so enter a value even where
          the annex does not ask for the check.
    invented: [[I, 0.88, 0.55], [II, 1.01, 0.55], [III, 1.22, 0.44], [IV, 1.55, 0.44]]

  Other choices:
    about: Where the annex keeps the value that Eurocode 8 recommends, enter that value.
    values:
      Lower bound factor: {min: 0, max: 1, plausible: [0.1, 0.3], help: "β of EN 1998-1 3.2.2.5(4), for the design spectrum."}
      Very low seismicity, on rock: {unit: g, min: 0 g, max: 1 g, plausible: [0.01 g, 0.08 g], help: The limit on ag in 3.2.1(5).}
      Very low seismicity, at the surface:
        {unit: g, min: 0 g, max: 1 g, plausible: [0.01 g, 0.1 g], help: The limit on ag × S in 3.2.1(5).}
      Low seismicity, on rock: {unit: g, min: 0 g, max: 1 g, plausible: [0.04 g, 0.16 g], help: The limit on ag in 3.2.1(4).}
      Low seismicity, at the surface: {unit: g, min: 0 g, max: 1 g, plausible: [0.05 g, 0.2 g], help: The limit on ag × S in 3.2.1(4).}
      Limits of seismicity that must hold:
        choices: [both, either, rock, surface]
        help: Whether the limit on rock governs, or that at the surface.
      Load factor, roof: &phi
        {above: 0, max: 1, plausible: [0.4, 1], help: "φ of Table 4.2, needed only where the mass comes from floor loads."}
      Load factor, correlated occupancy: *phi
      Load factor, independent occupancy: *phi
      Load factor, shops, parking and storage: *phi
    rising:
      - ["Very low seismicity, on rock", "Low seismicity, on rock"]
      - ["Very low seismicity, at the surface", "Low seismicity, at the surface"]
    invented: [[0.22, 0.033, 0.044, 0.077, 0.099, both, 0.99, 0.88, 0.55, 0.99]]

  Towns:
    about: Your own list, with a row for each town or site. A case that gives its own acceleration needs no row.
    keys:
      Town: []
    values:
      Region: {choices: {Peninsular: [Peninsular Malaysia], Sabah: [], Sarawak: []}}
      Reference acceleration:
        unit: g
        above: 0 g
        max: 0.9 g
        plausible: [0.005 g, 0.3 g]
        help: agR from the hazard map, before any importance factor. A contour of 8 % is 0.08.
    invented: [[Northtown, Peninsular, 0.055], [Easttown, Sabah, 0.111], [Southtown, Sarawak, 0.033]]
