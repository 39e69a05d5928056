hazard_band_limits:
  title: Limits of the hazard bands
  columns:
    low_hazard_limit: {title: Top of the low hazard band, symbol: (k_p Z)_low}
    middle_hazard_limit: {title: Top of the middle hazard band, symbol: (k_p Z)_mid}
  table:
    by: site_class
    rows:
      - [Ae, 0.14, 0.21]
      - [Be, 0.11, 0.17]
      - [Ce, 0.08, 0.12]
      - row: [[De, Ee], 0.05, 0.08]
        source:
          evidence: single
          basis: >-
            The Constratum engineering-standards library. Software for the 2024 edition has 0.08 for 0.05, which would
            allow category I on soft soil; the safer limit is kept.
  source: &table
    document: as1170.4
    at: Table 2.1
    evidence: secondary
    basis: The Constratum engineering-standards library and a MIDAS static load generator.

hazard_band:
  title: Hazard band
  type: text
  branches:
    - {when: design_hazard <= low_hazard_limit, formula: "'low'"}
    - {when: low_hazard_limit < design_hazard <= middle_hazard_limit, formula: "'middle'"}
    - {when: design_hazard > middle_hazard_limit, formula: "'high'"}
  source: *table

dynamic_analysis_height:
  title: Height from which category III applies
  symbol: H_III
  unit: m
  table:
    by: [importance_level, hazard_band]
    rows:
      - [[2, 3], [low, middle], 50]
      - [[2, 3], high, 25]
      - [4, [low, middle, high], 12]
  source: *table

least_design_category:
  title: Least earthquake design category
  type: text
  where: {H: building_height, H_III: dynamic_analysis_height}
  branches:
    - {when: "H <= 12 m and importance_level == 2 and hazard_band == 'low'", formula: "'I'"}
    - {when: "H <= 12 m and H < H_III and not (importance_level == 2 and hazard_band == 'low')", formula: "'II'"}
    - {when: 12 m < H < H_III, formula: "'II'"}
    - {when: H > H_III, formula: "'III'"}
    - when: H == H_III and not (importance_level == 2 and hazard_band == 'low')
      label: exactly on the limit
      formula: "'III'"
      source: {evidence: single, basis: The Constratum engineering-standards library. It is the safer side.}
    - when: H == H_III and importance_level == 2 and hazard_band == 'low'
      label: exactly on the limit
      formula: "'III'"
      source: {evidence: unverified, basis: Not checked against any source. It is the safer side.}
  source: *table
  examples:
    - {given: {site_class: De, location: Melbourne, importance_level: 2, building_height: 17.5 m}, expect: II, from: Table 2.1}
    - {given: {site_class: Be, location: Melbourne, importance_level: 2, building_height: 12 m}, expect: I, from: Table 2.1}
    - {given: {site_class: Ae, location: Melbourne, importance_level: 4, building_height: 12 m}, expect: III, from: Table 2.1}

chosen_design_category:
  title: Design category chosen by the engineer
  input: code.design_category
  choices: {I: ["1"], II: ["2"], III: ["3"]}
  help: Give it only to design to a higher category than the table gives.
  refuse:
    - when: >-
        (chosen_design_category == 'I' and least_design_category != 'I')
        or (chosen_design_category == 'II' and least_design_category == 'III')
      say: Table 2.1 puts this building in a higher category. Leave the key out to see which.

design_category:
  title: Earthquake design category
  type: text
  branches:
    - when: given(chosen_design_category) and chosen_design_category != least_design_category
      label: a higher category is chosen
      formula: chosen_design_category
      source: {evidence: unverified, basis: No source confirms that the designer may choose a higher category.}
    - {when: otherwise, formula: least_design_category}
  source: *table

required_analysis:
  title: Analysis that the category requires
  type: text
  table:
    by: design_category
    rows:
      - [I, simple]
      - [II, static]
      - [III, dynamic]
  source: {document: as1170.4, at: "Cl 5.3, 5.4, 5.5", evidence: secondary, basis: The MIDAS manual and a Supawood article.}

in_category_one:
  title: The building is in category I
  type: boolean
  formula: design_category == 'I'
  source: *table

at_importance_level_four:
  title: The building is at importance level 4
  type: boolean
  formula: given(importance_level) and importance_level == 4
  source: {document: as1170.4, evidence: secondary, basis: The STwiki notes and a Fire Australia conference abstract.}

has_full_height_walls:
  title: Structural walls of full height are the main lateral system
  type: boolean
  input: code.full_height_walls
  or_each: code.full_height_walls[direction]
  help: State true or false.
  refuse:
    - when: has_full_height_walls and not structural_system in ('walls', 'wall-frame', 'masonry', 'timber', 'other')
      say: building.system names a frame, so walls are not the main lateral system.

assessments:
  all:
    when: at_importance_level_four
    not_checked:
      - At importance level 4, AS 1170.4 also asks that the building stay serviceable after the 500-year earthquake.
