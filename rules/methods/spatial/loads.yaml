# A code with no rules of its own for torsion, or for two directions at once, takes the next two.

assumed_eccentricity:
  title: Accidental eccentricity, where the code gives none
  symbol: e_a,0
  unit: m
  formula: 0.1 * width_across_load
  source: {document: mechanics, evidence: derived, basis: "The greater of the values in AS 1170.4 and EN 1998-1 is taken."}
  examples: [{given: {width_across_load: 30 m}, expect: 3 m, from: Worked separately}]

assumed_orthogonal_factor:
  title: Share of the other direction's action, where the code gives none
  symbol: c_⊥,0
  formula: "0.3"
  source: {document: mechanics, evidence: derived, basis: AS 1170.4 and EN 1998-1 both take this share.}
  examples: [{given: {}, expect: 0.3, from: Both codes}]

load_share:
  title: Share of the load that lies along each axis
  symbol: n_u
  branches:
    - {when: label(plan_axis) == label(direction), formula: "1"}
    - {when: otherwise, formula: "0"}
  source: &cases
    document: mechanics
    evidence: derived
    basis: The storey forces of each direction act to one side of the centres of mass, and then to the other.
  examples: [{given: {direction: [X, Y]}, expect: [[1, 0], [0, 1]], from: Worked separately}]

floor_load:
  title: Force on each floor along each axis
  symbol: F_u
  unit: kN
  formula: load_share * storey_force
  source: *cases

accidental_torque:
  title: Accidental torque on each floor of the spatial model
  symbol: M_a
  unit: kN*m
  formula: storey_torque
  source: *cases
