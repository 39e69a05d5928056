# This code has no static method, so the members take the elastic modal forces alone.

assessments:
  spatial:
    drop: [model_is_in_equilibrium, bracing_shear, bracing_moment, edge_deflection]
    not_checked: [The members' forces are elastic. They are not reduced for ductility.]

accidental_torque:
  title: Accidental torque on each floor of the spatial model
  replaces: spatial
  symbol: M_a
  unit: kN*m
  formula: assumed_eccentricity * modal_storey_force
  source: &none {document: mechanics, evidence: derived, basis: The spectrum comes with no rule of its own.}

orthogonal_factor:
  title: Share of the other direction's action
  symbol: c_⊥
  formula: assumed_orthogonal_factor
  source: *none

stability_coefficient:
  title: Stability coefficient
  symbol: θ
  formula: sum_down(storey_weight, storey) * modal_storey_drift / (modal_storey_shear * storey_height)
  source: {document: mechanics, evidence: derived, basis: The moment of the weight above over that of the storey shear.}

second_order_factor:
  title: Factor for second-order effects
  symbol: α
  branches:
    - {when: stability_coefficient <= 0.1, label: they may be ignored, formula: "1"}
    - {when: otherwise, outside: "Second-order effects matter, and the spectrum comes with no factor for them."}
  source: {document: mechanics, evidence: derived, basis: AS 1170.4 and EN 1998-1 both neglect second-order effects up to 0.1.}
  examples:
    - {given: {stability_coefficient: 0.1}, expect: 1, from: On the limit}
    - {given: {stability_coefficient: 0.101}, expect: not-applicable, from: Past the limit}
