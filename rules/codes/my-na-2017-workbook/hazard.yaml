documents:
  annex-workbook:
    short: Annex workbook
    reference: "The firm's workbook of values from MS EN 1998-1:2015 (National Annex:2017), Malaysia National Annex to Eurocode 8, Part 1."

assessments:
  all:
    # The town is looked up even where the case gives its own values, so that a misspelt one cannot hide a departure.
    when: replaces_town_values
    optional: [town_region, town_acceleration]

annex_workbook:
  title: Workbook of the annex's values
  type: file
  input: code.workbook
  help: Run "groundrules annex -o annex.xlsx" for a blank one, and fill it in from your copy of the annex.

town:
  title: Town
  type: text
  input: code.town
  help: One that the sheet "Towns" of the workbook lists.
  example: Northtown

replaces_town_values:
  title: The case gives a region or an acceleration beside its town
  type: boolean
  formula: given(town) and (given(region) or given(reference_acceleration))
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

town_region:
  title: Region of the town
  choices: [Peninsular, Sabah, Sarawak]
  workbook: &towns {file: annex_workbook, sheet: Towns, value: Region, by: town}

town_acceleration:
  title: Reference acceleration of the town
  symbol: a_gR,town
  unit: g
  workbook: {<<: *towns, value: Reference acceleration}

region:
  title: Region
  input: code.region
  choices: {Peninsular: [Peninsular Malaysia], Sabah: [], Sarawak: []}
  otherwise: town_region
  refuse:
    - when: given(region) and given(town) and region != town_region
      say: the workbook puts the town in another region. Leave out the region, or correct the town.

reference_acceleration:
  title: Reference peak ground acceleration on rock
  symbol: a_gR
  unit: g
  input: code.reference_acceleration
  above: 0 g
  max: 2 g
  plausible: [0.005 g, 0.3 g]
  otherwise: town_acceleration
  help: Read it from the hazard map in your copy of the annex, before any importance factor. A contour of 8 % is 0.08 g.

class_importance_factor:
  title: Importance factor of the class
  symbol: γ_I,class
  workbook: {file: annex_workbook, sheet: Importance, value: Importance factor, by: importance_class}

lower_bound_factor:
  title: Lower bound factor of the design spectrum
  symbol: β
  workbook: &choices {file: annex_workbook, sheet: Other choices, value: Lower bound factor}

seismicity_test:
  title: Thresholds of seismicity that must hold
  choices: [both, either, rock, surface]
  workbook: {<<: *choices, value: Limits of seismicity that must hold}

very_low_rock_threshold:
  title: Threshold of very low seismicity on rock
  symbol: a_VL
  unit: g
  workbook: {<<: *choices, value: "Very low seismicity, on rock"}

very_low_surface_threshold:
  title: Threshold of very low seismicity at the surface
  symbol: a_VL,S
  unit: g
  workbook: {<<: *choices, value: "Very low seismicity, at the surface"}

low_rock_threshold:
  title: Threshold of low seismicity on rock
  symbol: a_L
  unit: g
  workbook: {<<: *choices, value: "Low seismicity, on rock"}

low_surface_threshold:
  title: Threshold of low seismicity at the surface
  symbol: a_L,S
  unit: g
  workbook: {<<: *choices, value: "Low seismicity, at the surface"}

seismicity:
  title: Seismicity
  type: text
  where: {a_VL: very_low_rock_threshold, s_VL: very_low_surface_threshold, a_L: low_rock_threshold, s_L: low_surface_threshold}
  branches:
    - {when: "within_thresholds(a_VL, s_VL)", formula: "'very low'"}
    - {when: "within_thresholds(a_L, s_L) and not within_thresholds(a_VL, s_VL)", formula: "'low'"}
    - {when: otherwise, formula: "'above low'"}
  source: {document: en1998-1, at: "3.2.1(4), (5)", evidence: derived, basis: The thresholds are those of the workbook.}
  notes: Nothing is reduced for low or very low seismicity.
  warn:
    - when: seismicity == 'above low' and reference_behaviour_factor <= 1.5
      say: The design relies on no ductility, but the seismicity is above low. Check that the annex allows that.
  examples:
    - given: &thresholds
        seismicity_test: both
        very_low_rock_threshold: 0.03 g
        very_low_surface_threshold: 0.045 g
        low_rock_threshold: 0.07 g
        low_surface_threshold: 0.09 g
        soil_factor: 1.5
        ground_acceleration: 0.03 g
      expect: very low
      from: On both invented thresholds
    - {given: {<<: *thresholds, ground_acceleration: 0.06 g}, expect: low, from: On the invented threshold at the surface}
    - {given: {<<: *thresholds, ground_acceleration: 0.061 g}, expect: above low, from: Past it}
