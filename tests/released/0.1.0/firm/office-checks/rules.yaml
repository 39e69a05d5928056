documents:
  office: {short: Office manual, reference: An invented manual of an invented office.}

raft_friction:
  title: Friction under the raft
  symbol: μ_f
  input: building.raft_friction
  plausible: [0.2, 0.8]

raft_weight:
  title: Weight on the raft
  symbol: W_r
  unit: kN
  detail: bookkeeping
  formula: sum(storey_mass, storey) * 9.81 m/s^2
  source: {document: office, at: Section 1, evidence: primary}

raft_resistance:
  title: Sliding resistance of the raft
  symbol: R_s
  unit: kN
  detail: formula
  formula: raft_friction * raft_weight
  warn: [{when: raft_friction > 0.6, say: The friction is high for a raft.}]
  source: {document: office, at: Section 2, evidence: unverified}

raft_sliding:
  title: Sliding of the raft
  check: base_shear <= raft_resistance
  says: {pass: The raft does not slide.}
  source: {document: office, at: Section 3, evidence: primary}

assessments:
  office-checks: {required: [raft_sliding]}
