# Every value is invented, and so is the export in clinic/. See docs/guides/etabs.md.
format: 1
project:
  title: Five-storey clinic, from a 3D model
  description: >-
    An invented building on a rigid basement, with walls along X and frames along Y. It is in category III and is not
    regular in plan, so its drifts come from the response spectrum cases of a 3D model.
assess: [static, drift, parts]
building:
  plan: {X: 30 m, Y: 20 m}
  regular_in_plan: false
  storeys: clinic/model.csv # the basement too
  basement: {ground_floor: Ground, seismic_base: Ground, rigid: true}
  directions:
    X: {system: walls, boundary_distance: 3 m}
    Y: {system: concrete-moment-frame, boundary_distance: 400 mm}
  model_3d:
    accidental_torsion: true
    modes: clinic/model.csv
    results:
      X: {file: clinic/model.csv, load_case: RSX}
      Y: {file: clinic/model.csv, load_case: RSY}
  parts:
    - name: parapet
      kind: parapet
      elevation: 18.6 m # above the seismic base
      height: 1.1 m
      weight_per_metre: 4 kN/m
      capacity_per_metre: 15 kN/m
      moment_capacity_per_metre: 3.5 kNm/m
      critical: false
      brittle: true
      spring_mounted: false
codes:
  as1170.4-2018:
    hazard_factor: 0.09
    site_class: Ce
    importance_level: 4
    detailing: {X: limited, Y: moderate}
