assessments:
  drift:
    required: [static_method_permitted, drift_limit, p_delta, storey_drift_ratio]
    optional: [design_deflection, required_separation, separation]

# A code supplies these in its with/drift.yaml.
drift_limit: {title: Storey drift, type: check, supplied: code}
p_delta: {title: Second-order effects, type: check, supplied: code}
stability_coefficient: {title: Stability coefficient, supplied: code}
second_order_factor: {title: Factor for second-order effects, supplied: code}
required_separation: {title: Separation required, unit: mm, supplied: code}
separation: {title: Separation, type: check, supplied: code}

boundary_distance:
  title: Distance to the boundary
  symbol: s
  unit: mm
  input: building.directions[direction].boundary_distance
  min: 0 mm
  help: The least clear distance from the building to the site boundary, along this direction.
  example: 300 mm

drift_base_shear:
  title: Base shear for the drifts
  symbol: V_d
  unit: kN
  where: {T_e: effective_period, T_max: longest_spectrum_period}
  branches:
    - when: given(given_period) or assessing('quasi-static')
      label: so the base shear at the period of the deflections is a lower limit
      formula: max(base_shear, base_shear_at(min(T_e, T_max)))
    - {when: otherwise, formula: base_shear}
  source:
    document: mechanics
    evidence: derived
    basis: The long period of one model must not lower the forces on the deflections of a stiffer one.

# A dynamic analysis replaces the next three.
elastic_deflection:
  title: Elastic deflection under the design forces
  symbol: d_e,i
  unit: mm
  formula: deflection * (drift_base_shear / applied_base_shear)
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}
  assumptions:
    - >-
      The deflections come from a linear model under forces distributed as the code's are, so they scale with the base
      shear.
    - The deflections are those of the place in plan where the drift is greatest, torsion included.

elastic_storey_drift:
  title: Elastic storey drift
  symbol: Δd_e,i
  unit: mm
  formula: abs(difference(elastic_deflection, storey))
  source: {document: mechanics, evidence: derived, basis: The movement of a floor relative to the one below.}

drift_storey_shear:
  title: Storey shear that goes with the drifts
  symbol: V_d,i
  unit: kN
  formula: storey_shear * (drift_base_shear / base_shear)
  source: {document: mechanics, evidence: derived, basis: The drifts are those of the static forces.}

design_deflection:
  title: Design deflection
  symbol: d_i
  unit: mm
  formula: displacement_factor * elastic_deflection
  source: {document: mechanics, evidence: derived, basis: The code's factor undoes its reduction of the forces.}

storey_drift:
  title: Design storey drift
  symbol: d_st,i
  unit: mm
  formula: displacement_factor * elastic_storey_drift
  source: {document: mechanics, evidence: derived, basis: The code's factor undoes its reduction of the forces.}

storey_drift_ratio:
  title: Storey drift ratio
  symbol: γ_i
  unit: "%"
  formula: storey_drift / storey_height
  source: {document: mechanics, evidence: derived, basis: Drift over storey height.}

figures:
  design_deflections:
    title: Design deflections
    after: design_deflection
    x: {label: Deflection, unit: mm}
    y: {label: Height, unit: m}
    series:
      - {label: deflection, x: design_deflection, y: floor_elevation, along: storey, style: marked}
