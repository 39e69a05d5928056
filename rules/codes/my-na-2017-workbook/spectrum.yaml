# The workbook's spectrum takes the place of the Eurocode's two types.
spectrum_type: {title: Spectrum type, type: text, supplied: code}

soil_factor:
  title: Soil factor
  symbol: S
  workbook: &used {file: annex_workbook, sheet: Spectrum, value: S, by: [region, deposit, ground_type]}

corner_period_b:
  title: Period at the start of the plateau
  symbol: T_B
  unit: s
  workbook: {<<: *used, value: TB}

corner_period_c:
  title: Period at the end of the plateau
  symbol: T_C
  unit: s
  workbook: {<<: *used, value: TC}

corner_period_d:
  title: Period at the start of the displacement range
  symbol: T_D
  unit: s
  workbook: {<<: *used, value: TD}

# The row that the site's own data select, to compare with a ground type that the case gives.

site_soil_factor:
  title: Soil factor for the site's own data
  symbol: S_site
  workbook: &site {file: annex_workbook, sheet: Spectrum, value: S, by: [region, site_deposit, site_ground_type]}

site_plateau_start:
  title: Period at the start of the plateau for the site's own data
  symbol: T_B,site
  unit: s
  workbook: {<<: *site, value: TB}

site_plateau_end:
  title: Period at the end of the plateau for the site's own data
  symbol: T_C,site
  unit: s
  workbook: {<<: *site, value: TC}

site_second_corner:
  title: Period at the start of the displacement range for the site's own data
  symbol: T_D,site
  unit: s
  workbook: {<<: *site, value: TD}

# The row for rock, to compare with the minimum hazard.

rock_soil_factor:
  title: Soil factor on rock
  symbol: S_R
  workbook: &rock {file: annex_workbook, sheet: Spectrum, value: S, by: [region, "'shallow'", rock_ground_type]}

rock_plateau_start:
  title: Period at the start of the plateau on rock
  symbol: T_B,R
  unit: s
  workbook: {<<: *rock, value: TB}

rock_plateau_end:
  title: Period at the end of the plateau on rock
  symbol: T_C,R
  unit: s
  workbook: {<<: *rock, value: TC}

rock_second_corner:
  title: Period at the start of the displacement range on rock
  symbol: T_D,R
  unit: s
  workbook: {<<: *rock, value: TD}
