# An invented office in Sabah, with every table taken from a file. The files are invented too, in the layouts of a
# spreadsheet, an ETABS export and an AGS4 file.
format: 1
project: {title: Four-storey office, number: J-1020, revision: A}
assess: [three-methods]
site:
  boreholes: {file: office/boreholes.ags, rock_at: {BH1: 14 m, BH2: 12.5 m}}
building:
  system: concrete-moment-frame
  regular_in_plan: true
  regular_in_elevation: true
  exceptionally_flexible: false
  storeys: office/storeys.csv
  directions:
    X:
      deflections: {file: office/model.csv, load_case: EQX} # the base shear comes with them
      capacity_curve: {file: office/pushover.csv, displacement_at: roof}
codes:
  my-na-2015-draft: {region: Sabah, importance_class: II}
