# How far the edge of the plan may move beyond what a planar model finds. The method `regularity` fills the first two.

plan_is_eccentric: {title: The centre of stiffness is far from the centre of mass, type: boolean, supplied: case}
own_edge_factor: {title: Edge factor from the eccentricity and the torsional radius, supplied: case}

# The library mezzanine fills this.
mezzanine_is_eccentric: {title: A mezzanine puts the load far from the middle of the plan, type: boolean, supplied: case}

is_known_to_twist:
  title: The case shows that the building twists
  type: boolean
  formula: >-
    (available(plan_regularity) and not passes(plan_regularity)) or (available(plan_is_eccentric) and plan_is_eccentric)
    or (available(mezzanine_is_eccentric) and mezzanine_is_eccentric)
  source: {document: en1998-1, at: 4.2.3.2, evidence: derived, basis: A planar model is for a building that is regular in plan.}
  examples:
    - {given: {plan_regularity: not-applicable}, expect: true, from: The condition}
    - {given: {plan_regularity: pass}, expect: false, from: The condition}
    - {given: {plan_regularity: pass, plan_is_eccentric: true}, expect: true, from: The condition}

is_known_not_to_twist:
  title: The case shows that the building hardly twists
  type: boolean
  formula: available(plan_regularity) and not is_known_to_twist
  source: {document: en1998-1, at: 4.2.3.2, evidence: derived, basis: A planar model is for a building that is regular in plan.}
  examples:
    - {given: {plan_regularity: pass}, expect: true, from: The condition}
    - {given: {plan_regularity: not-applicable}, expect: false, from: The condition}

usual_edge_factor:
  title: Usual ratio of the movement at the edge to that of a planar model
  symbol: δ_u
  branches:
    - {when: available(own_edge_factor), formula: own_edge_factor}
    - {when: otherwise, label: the layout is not known, formula: "1.3"}
  source: {document: en1998-1, at: Eq. 4.12, evidence: derived, basis: "Its factor, 1 + 0.6 x / L, at the edge of a symmetric plan."}
  examples:
    - {given: {}, expect: 1.3, from: Worked from 1 + 0.6 × 0.5}

greatest_edge_factor:
  title: Greatest likely ratio of the movement at the edge to that of a planar model
  symbol: δ_g
  branches:
    - {when: available(own_edge_factor), formula: own_edge_factor}
    - {when: otherwise, label: the layout is not known, formula: "1.6"}
  source:
    document: en1998-1
    at: 4.3.3.2.4(2)
    evidence: derived
    basis: Its factor for planar models, 1 + 1.2 x / L, at the edge. That is for an eccentricity of 0.1 L, as in AS 1170.4.
  examples:
    - {given: {}, expect: 1.6, from: Worked from 1 + 1.2 × 0.5}
