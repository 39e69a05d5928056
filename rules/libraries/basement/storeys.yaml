# Each input here is the part of a storey's input that lies below the seismic base.

basement_storey_height:
  title: Height of each basement storey
  symbol: h_b,i
  unit: m
  input: building.storeys[basement_storey].height

basement_storey_mass:
  title: Mass of each basement floor
  symbol: m_b,i
  unit: t
  input: building.storeys[basement_storey].mass
  refuse:
    - when: given(basement_storey_mass) and given(basement_storey_weight)
      say: a storey takes a mass or a weight, not both.

basement_storey_weight:
  title: Weight of each basement floor
  symbol: W_b,i
  unit: kN
  input: building.storeys[basement_storey].weight
  otherwise: basement_weight_not_given
  source: &weight {document: mechanics, evidence: derived, basis: Weight is mass times gravity.}

basement_weight_not_given:
  title: Weight of each basement floor from its mass or its loads
  symbol: W_b,i
  unit: kN
  detail: bookkeeping
  branches:
    - {when: not given(basement_storey_mass) and available(basement_weight_from_loads), formula: basement_weight_from_loads}
    - {when: otherwise, formula: basement_storey_mass * gravity}
  source: *weight
  examples: [{given: {basement_storey_mass: [100 t]}, expect: 980.665 kN, from: Worked from the formula}]

basement_weight_from_loads: {title: Weight of each basement floor from its loads, unit: kN, supplied: case}

basement_depth:
  title: Depth of the foundation below the seismic base
  symbol: D_b
  unit: m
  formula: sum(basement_storey_height, basement_storey)
  source: &sum {document: mechanics, evidence: derived, basis: The sum over the storeys below the seismic base.}
  examples: [{given: {basement_storey_height: [3 m, 3.5 m]}, expect: 6.5 m, from: Worked from the formula}]

basement_weight:
  title: Weight at and below the seismic base, which is left out of the seismic weight
  symbol: W_b
  unit: kN
  valid: [{when: given(ground_floor) and basement_is_rigid and seismic_base != 'foundation', else: No storey is below the seismic base.}]
  formula: sum(basement_storey_weight, basement_storey)
  source: *sum
  examples:
    - given: {ground_floor: G, seismic_base: G, basement_is_rigid: true, basement_storey: [B1, G], basement_storey_weight: [4000 kN, 5000 kN]}
      expect: 9000 kN
      from: Worked from the formula

basement_force:
  title: Inertia force of each basement floor
  symbol: F_b,i
  unit: kN
  formula: basement_storey_weight * (elastic_acceleration(0 s) / gravity)
  source: {document: mechanics, evidence: derived, basis: "A rigid basement moves with the ground, so ductility does not reduce its force."}

foundation_shear_from:
  title: Shear at the foundation, for a shear at the seismic base
  symbol: V_f
  arguments: {V: kN}
  unit: kN
  formula: V + sum(basement_force, basement_storey)
  assumptions: >-
    The actions at the foundation take no help from the soil beside the basement, and add no earth pressure and no
    overstrength of the structure above.
  source: &statics {document: mechanics, evidence: derived, basis: The peaks of the building and of the basement are taken to act together.}
  examples: [{given: {V: 1000 kN, basement_force: [100 kN, 200 kN]}, expect: 1300 kN, from: Worked from the formula}]

foundation_moment_from:
  title: Overturning moment at the foundation, for a shear and a moment at the seismic base
  symbol: M_f
  arguments: {V: kN, M: kN*m}
  unit: kN*m
  formula: M + V * basement_depth + sum(basement_force * sum_up(basement_storey_height, basement_storey), basement_storey)
  source: *statics
  examples:
    - given: {V: 1000 kN, M: 8000 kN*m, basement_force: [100 kN, 200 kN], basement_storey_height: [3 m, 4 m]}
      expect: 16700 kN*m
      from: Worked from 8000 + 1000 × 7 + 100 × 3 + 200 × 7
