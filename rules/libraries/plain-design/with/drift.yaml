chosen_drift_limit:
  title: Limit on the storey drift ratio
  symbol: γ_lim
  unit: "%"
  input: code.drift_limit
  above: 0 %
  max: 10 %
  plausible: [0.2 %, 2.5 %]
  help: This spectrum does not come with one, so take it from the code that governs the design.
  example: 1.5 %

drift_limit:
  title: Storey drift
  check: storey_drift_ratio <= chosen_drift_limit
  source: {document: mechanics, evidence: derived, basis: The limit is the case's own.}
  examples: [{given: {storey_drift_ratio: [1.6 %], chosen_drift_limit: 1.5 %}, expect: fail, from: Worked separately}]

stability_coefficient:
  title: Stability coefficient
  symbol: θ
  formula: sum_down(storey_mass, storey) * gravity * storey_drift / (drift_storey_shear * storey_height)
  source: {document: mechanics, evidence: derived, basis: The moment of the weight above over that of the storey shear.}
  examples:
    - given: {storey_mass: [100 t], storey_drift: [30 mm], drift_storey_shear: [98.0665 kN], storey_height: [3 m]}
      expect: 0.1
      from: Worked separately

p_delta:
  title: Second-order effects are negligible
  check: stability_coefficient <= 0.1
  otherwise: not-shown
  says:
    not-shown: Second-order effects matter, and the spectrum comes with no rule for them. Use the code that governs the design.
  source:
    document: mechanics
    evidence: derived
    basis: The spectrum comes with no limit. AS 1170.4 and EN 1998-1 both neglect second-order effects up to 0.1.
