period_elastic_acceleration:
  title: Elastic spectral acceleration at the period
  symbol: S_e,1
  unit: g
  formula: elastic_acceleration(period)
  source: &defined {document: mechanics, evidence: derived, basis: A definition for the comparison. It changes no design action.}

period_design_acceleration:
  title: Design spectral acceleration at the period
  symbol: S_d,1
  unit: g
  formula: rock_hazard * shape_term * period_term * ductility_term * shear_floor_term
  source: *defined

greatest_base_shear:
  title: Base shear of the worst lateral load case
  symbol: V_max
  unit: kN
  formula: base_shear
  source: {document: mechanics, evidence: derived, basis: The rules hold no other lateral load case for this code.}

base_moment:
  title: Overturning moment at the base
  symbol: M_0
  unit: kN*m
  formula: first(overturning_moment, storey)
  source: *defined

greatest_drift_ratio:
  title: Peak storey drift ratio
  symbol: γ_max
  unit: "%"
  formula: largest(storey_drift_ratio, storey)
  warn:
    - when: not assessing('drift')
      say: The drifts are compared, but not checked against any limit. Add drift to "assess" for that.
  source: *defined

levelled_period_acceleration:
  title: Rescaled acceleration at the period
  symbol: S_e,c
  unit: g
  formula: levelled_hazard * static_shape_at(period)
  source: &linear {document: mechanics, evidence: derived, basis: The code's elastic spectrum is proportional to its hazard.}

levelled_base_shear:
  title: Rescaled elastic base shear
  symbol: V_e,c
  unit: kN
  formula: levelled_period_acceleration * mass_term
  source: *linear
  notes: Each code keeps its own period and participating mass. No ductility and no floor on the base shear is applied.

figures:
  compared_storey_shears:
    title: Storey shears
    after: storey_shear
    x: {label: Shear, unit: kN}
    y: &height {label: Height, unit: m}
    series: [{x: storey_shear, y: floor_elevation, along: storey, style: steps}]
  compared_drifts:
    title: Storey drift ratios
    after: storey_drift_ratio
    x: {label: Drift ratio, unit: "%"}
    y: *height
    series: [{x: storey_drift_ratio, y: floor_elevation, along: storey, style: steps}]
