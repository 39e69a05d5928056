assessments:
  drift:
    optional: [design_category]
    not_checked:
      - Whether cladding, glazing and their fixings can accept the storey drift.

weight_above:
  title: Weight at and above each storey
  symbol: P_i
  unit: kN
  formula: sum_down(storey_weight, storey)
  source: &p_delta {document: as1170.4, at: Cl 6.7.3, evidence: single, basis: StrucLab's P-delta calculator.}

stability_coefficient:
  title: Stability coefficient
  symbol: θ_i
  formula: storey_drift * weight_above / (storey_height * ductility * drift_storey_shear)
  source: *p_delta
  examples:
    - given: {storey_drift: 30 mm, weight_above: 10000 kN, storey_height: [3 m], ductility: 2, drift_storey_shear: 500 kN}
      expect: 0.1
      from: Worked from the formula

greatest_stability_coefficient:
  title: Greatest stability coefficient
  symbol: θ_P
  formula: largest(stability_coefficient, storey)
  source: *p_delta

second_order_factor:
  title: P-delta factor on forces and deflections
  symbol: α
  where: {theta: greatest_stability_coefficient}
  branches:
    - {when: theta <= 0.1, label: P-delta may be ignored, formula: "1"}
    - when: 0.1 < theta <= 0.2
      label: a factor allows for P-delta
      formula: 0.9 / (1 - theta)
      source:
        at: Cl 6.7.3.2
        basis: >-
          StrucLab's P-delta calculator, which works storey by storey. Here the worst storey's factor is applied to
          every storey, which is safer.
    - {when: theta > 0.2, outside: &unstable "The structure is potentially unstable, so no factor covers its P-delta effects."}
  source: *p_delta
  examples:
    - {given: {greatest_stability_coefficient: 0.1}, expect: 1, from: Cl 6.7.3}
    - {given: {greatest_stability_coefficient: 0.2}, expect: 1.125, from: Worked from the formula}

amplified_drift_ratio:
  title: Storey drift ratio to which the limit applies
  replaces: drift
  symbol: γ_2,i
  unit: "%"
  where: {theta: greatest_stability_coefficient}
  branches:
    - {when: theta <= 0.2, formula: second_order_factor * storey_drift_ratio}
    - when: theta > 0.2 and storey_drift_ratio > storey_drift_limit
      label: over the limit even without P-delta
      formula: storey_drift_ratio
    - {when: otherwise, outside: *unstable}
  source:
    document: as1170.4
    at: Cl 5.4.4
    evidence: unverified
    basis: No source was found that applies the limit to the drift after it is multiplied by μ / Sp. That is the safer choice.

p_delta:
  title: Stability under P-delta
  check: stability_coefficient <= 0.2
  says:
    fail: The structure is potentially unstable, and must be redesigned.
  source: *p_delta
  examples:
    - {given: {stability_coefficient: 0.2}, expect: pass, from: Cl 6.7.3}
    - {given: {stability_coefficient: 0.201}, expect: fail, from: Cl 6.7.3}

storey_drift_limit:
  title: Limit on the storey drift ratio
  symbol: γ_lim
  unit: "%"
  formula: 1.5 %
  source: &limit
    document: as1170.4
    at: Cl 5.4.4
    evidence: secondary
    basis: Lumantarna et al. 2009, §5, and the seismic-LLM-assessment project.

drift_limit:
  title: Storey drift
  check: amplified_drift_ratio <= storey_drift_limit
  source: *limit
  examples:
    - {given: {amplified_drift_ratio: 1.5 %}, expect: pass, from: Cl 5.4.4}
    - {given: {amplified_drift_ratio: 1.501 %}, expect: fail, from: Cl 5.4.4}

required_separation:
  title: Minimum distance to the boundary
  symbol: s_min
  unit: mm
  valid:
    - when: design_category == 'III' or (design_category == 'II' and building_height > 15 m)
      else: Pounding is checked only in category III, and in category II above 15 m.
    - when: design_category == 'III' or not (given(has_full_height_walls) and has_full_height_walls)
      else: In category II, structural walls of full height are deemed to avoid pounding.
  formula: 0.01 * building_height
  source: &pounding {document: as1170.4, at: Section 5, evidence: unverified}
  examples:
    - {given: {design_category: II, building_height: 20 m}, expect: 200 mm, from: Worked from the formula}
    - {given: {design_category: II, building_height: 15 m}, expect: not-applicable, from: Section 5}
    - {given: {design_category: III, building_height: 14 m, has_full_height_walls: true}, expect: 140 mm, from: Section 5}

separation:
  title: Separation from the boundary
  check: required_separation < boundary_distance
  otherwise: not-shown
  says:
    not-shown: The setback does not exceed 1 % of the height, so it is not deemed to avoid pounding.
  source: *pounding

figures:
  drift_against_limit:
    title: Storey drift against its limit
    after: drift_limit
    x: {label: Drift ratio, unit: "%"}
    y: {label: Height, unit: m}
    series:
      - {label: drift, x: amplified_drift_ratio, y: floor_elevation, along: storey, style: steps}
      - {label: limit, x: storey_drift_limit, style: vertical}
