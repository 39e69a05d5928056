damage_reduction_factor:
  title: Reduction to the damage limitation earthquake
  symbol: ν
  workbook: {file: annex_workbook, sheet: Importance, value: Damage reduction factor, by: importance_class}
  notes: The check is made for every importance class, even if the annex asks for it in some only.
