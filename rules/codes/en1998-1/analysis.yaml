assessments:
  all:
    when: declaration_is_contradicted
    optional: [plan_declaration, elevation_declaration]

structural_model:
  title: Simplest structural model allowed
  type: text
  branches:
    - {when: passes(plan_regularity), label: regular in plan, formula: "'planar'"}
    - {when: otherwise, label: not regular in plan, formula: "'spatial'"}
  source: {document: en1998-1, at: Table 4.1, evidence: unverified}
  notes: The exception of 4.3.3.1(8), for some buildings up to 10 m high, is not taken.
  examples:
    - {given: {plan_regularity: not-applicable}, expect: spatial, from: Table 4.1}

elevation_allows_lateral_forces:
  title: The elevation allows the lateral force method
  type: boolean
  formula: passes(elevation_regularity)
  source: {document: en1998-1, at: 4.3.3.2.1, evidence: single, basis: The ourocode library.}
