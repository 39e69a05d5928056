documents:
  collins1991:
    short: Collins and Mitchell 1991
    reference: >-
      Collins, M.P. and Mitchell, D. (1991). Prestressed Concrete Structures. Prentice-Hall. Its text was not available
      to the authors of these rules.
  as3600:
    short: AS 3600
    reference: >-
      Standards Australia. AS 3600, Concrete structures, editions of 2009 and 2018. Its text was not available to the
      authors of these rules.

axes:
  own_concrete_point: {title: Point of the concrete's curve, from: "building.cores[core].concrete.curve"}
  own_steel_point: {title: Point of the steel's curve, from: "building.cores[core].steel.curve"}
  concrete_point: {title: Point of the concrete's law, made_by: material_points, bulk: true}
  steel_point: {title: Point of the steel's law, made_by: material_points, bulk: true}

concrete_strength:
  title: Compressive strength of the concrete
  symbol: f′_c
  unit: MPa
  input: building.cores[core].concrete.strength
  min: 10 MPa
  max: 150 MPa
  plausible: [20 MPa, 100 MPa]
  example: 40 MPa

own_concrete_strain:
  title: Strain on the concrete's curve
  symbol: ε_c,own
  input: building.cores[core].concrete.curve[own_concrete_point].strain
  position: 0
  min: 0
  max: 0.1
  help: A plain number, with compression positive.
  refuse:
    - when: index(own_concrete_point) == 1 and (own_concrete_strain > 0 or own_concrete_stress > 0 MPa)
      say: &origin "a material's curve starts at [0, 0 MPa]."
    - when: index(own_concrete_point) > 1 and difference(own_concrete_strain, own_concrete_point) <= 0
      say: &rising the strains of a material's curve must rise from point to point.
    - when: largest(own_concrete_stress, own_concrete_point) <= 0 MPa
      say: this curve carries no stress.

own_concrete_stress:
  title: Stress on the concrete's curve
  symbol: σ_c,own
  unit: MPa
  input: building.cores[core].concrete.curve[own_concrete_point].stress
  position: 1
  min: 0 MPa
  max: 300 MPa
  refuse:
    - when: given(own_concrete_stress) and not given(own_concrete_strain)
      say: &both each point of a material's curve needs a strain and a stress.

concrete_modulus:
  title: Elastic modulus of the concrete
  symbol: E_c
  unit: MPa
  where: {f: concrete_strength}
  in_units: {f: MPa}
  formula: 3320 * sqrt(f) + 6900
  detail: formula
  source: &popovics
    document: collins1991
    evidence: single
    basis: The user guide of response-yolo, an open implementation of RESPONSE-2000, the program that the paper used.
  examples:
    - {given: {concrete_strength: [36 MPa]}, expect: 26820 MPa, from: Worked separately}

concrete_shape_factor:
  title: Shape factor of the concrete's law
  symbol: n_c
  formula: 0.8 + concrete_strength / 17 MPa
  detail: formula
  source: *popovics

concrete_decay_factor:
  title: Decay factor of the concrete's law past its peak
  symbol: k_c
  formula: max(0.67 + concrete_strength / 62 MPa, 1)
  detail: formula
  source: *popovics

concrete_peak_strain:
  title: Strain at the concrete's peak stress
  symbol: ε′_c
  where: {n: concrete_shape_factor}
  formula: (concrete_strength / concrete_modulus) * (n / (n - 1))
  detail: formula
  source: {document: collins1991, evidence: derived, basis: It makes the law start at the elastic modulus.}

steel_yield_strength:
  title: Yield strength of the bars
  symbol: f_y
  unit: MPa
  input: building.cores[core].steel.yield_strength
  min: 100 MPa
  max: 2000 MPa
  plausible: [230 MPa, 700 MPa]
  example: 500 MPa

own_steel_strain:
  title: Strain on the steel's curve
  symbol: ε_s,own
  input: building.cores[core].steel.curve[own_steel_point].strain
  position: 0
  min: 0
  max: 0.5
  help: A plain number. The curve holds in tension and compression, and the bar breaks at its last point.
  refuse:
    - {when: index(own_steel_point) == 1 and (own_steel_strain > 0 or own_steel_stress > 0 MPa), say: *origin}
    - {when: "index(own_steel_point) > 1 and difference(own_steel_strain, own_steel_point) <= 0", say: *rising}
    - when: largest(own_steel_stress, own_steel_point) < steel_yield_strength
      say: the steel's curve never reaches its yield strength.
    - when: last(own_steel_strain, own_steel_point) <= steel_yield_strain
      say: the steel's curve ends before the yield strain.
  warn:
    - when: last(own_steel_strain, own_steel_point) < 0.05
      say: &brittle >-
        The bars are taken to break at a strain below the 0.05 of ductility class N. The paper's steel strain limits
        leave such bars little or no margin.

own_steel_stress:
  title: Stress on the steel's curve
  symbol: σ_s,own
  unit: MPa
  input: building.cores[core].steel.curve[own_steel_point].stress
  position: 1
  min: 0 MPa
  max: 2500 MPa
  refuse:
    - {when: given(own_steel_stress) and not given(own_steel_strain), say: *both}

steel_yield_strain:
  title: Yield strain of the bars
  symbol: ε_y
  formula: steel_yield_strength / 200 GPa
  detail: formula
  source: {document: as3600, at: Cl 3.2.2, evidence: secondary, basis: The STwiki notes and the concreteproperties library.}
  examples:
    - {given: {steel_yield_strength: [500 MPa]}, expect: 0.0025, from: "Hoult et al. 2014, §3"}

steel_ultimate_strength:
  title: Ultimate strength of the bars
  symbol: f_u
  unit: MPa
  input: building.cores[core].steel.ultimate_strength
  max: 2500 MPa
  example: 540 MPa
  otherwise: assumed_ultimate_strength
  refuse:
    - when: given(steel_ultimate_strength) and steel_ultimate_strength < steel_yield_strength
      say: the ultimate strength cannot be below the yield strength.
    - when: given(steel_ultimate_strength) and any(given(own_steel_strain), own_steel_point)
      say: &either the steel's curve already sets this. Give one or the other.

assumed_ultimate_strength:
  title: Ultimate strength of the bars, where none is given
  symbol: f_u,0
  unit: MPa
  branches:
    - {when: steel_law == 'own', formula: "largest(own_steel_stress, own_steel_point)"}
    - {when: steel_law == 'default', label: no hardening, formula: steel_yield_strength}
  source: {document: mechanics, evidence: derived, basis: "Without hardening, the strength and the hinge length are least."}

steel_ultimate_strain:
  title: Strain at which the bars break
  symbol: ε_su
  input: building.cores[core].steel.ultimate_strain
  above: 0
  max: 0.5
  default: 0.015
  help: A plain number, such as 0.05 for bars of ductility class N.
  example: 0.05
  refuse:
    - when: steel_ultimate_strain <= steel_yield_strain
      say: the bars cannot break before they yield.
    - {when: "given(steel_ultimate_strain) and any(given(own_steel_strain), own_steel_point)", say: *either}
  warn:
    - when: given(steel_yield_strength) and steel_ultimate_strain < 0.05 and not any(given(own_steel_strain), own_steel_point)
      say: *brittle
  source:
    document: as3600
    at: Table 3.2.1
    evidence: single
    basis: The concreteproperties library. It is the strain of class L, the less ductile class.

material_points:
  title: Points on the material laws
  procedure: numbering.material_points
  method: >-
    Each law is straight between its points, which are numbered from zero strain. Unless the case gives its own curve,
    the concrete's has 41 and the steel's has 3.
  inputs:
    own_concrete: {value: own_concrete_strain, over: own_concrete_point, optional: true}
    own_steel: {value: own_steel_strain, over: own_steel_point, optional: true}
    usual_concrete: {value: "41"}
    usual_steel: {value: "3"}
  outputs:
    concrete_law: {name: concrete_law, title: Concrete law, type: text}
    steel_law: {name: steel_law, title: Steel law, type: text}
    concrete_point_number: {name: concrete, title: Point on the concrete's law, symbol: j_c, over: concrete_point}
    steel_point_number: {name: steel, title: Point on the steel's law, symbol: j_s, over: steel_point}
  detail: bookkeeping
  source: &pieces {document: mechanics, evidence: derived, basis: A law is taken as straight between its points.}

concrete_law_strain:
  title: Strain on the concrete's law
  symbol: ε_c,j
  where: {j: concrete_point_number}
  branches:
    - {when: concrete_law == 'own', formula: "at(own_concrete_strain, own_concrete_point, j)", source: *pieces}
    - {when: concrete_law == 'default', label: up to spalling, formula: 0.004 * (j - 1) / 40}
  detail: bookkeeping
  source: {document: hoult2014, at: §3, evidence: derived, basis: The paper expects spalling at a strain of 0.003 or 0.004.}

concrete_law_stress:
  title: Stress on the concrete's law
  symbol: σ_c,j
  unit: MPa
  where:
    e: concrete_law_strain
    e_0: concrete_peak_strain
    n: concrete_shape_factor
    k: concrete_decay_factor
    f: concrete_strength
  branches:
    - when: concrete_law == 'own'
      formula: at(own_concrete_stress, own_concrete_point, concrete_point_number)
      source: *pieces
    - when: concrete_law == 'default' and e <= e_0
      label: "Popovics, Thorenfeldt and Collins, rising"
      formula: f * n * (e / e_0) / (n - 1 + (e / e_0)**n)
    - when: concrete_law == 'default' and e > e_0
      label: falling
      formula: f * n * (e / e_0) / (n - 1 + (e / e_0)**(n * k))
  source: *popovics
  notes: The paper states no material law. This one is for unconfined concrete.

steel_law_strain:
  title: Strain on the steel's law
  symbol: ε_s,j
  where: {j: steel_point_number}
  branches:
    - {when: steel_law == 'own', formula: "at(own_steel_strain, own_steel_point, j)"}
    - {when: steel_law == 'default' and j < 3, label: to yield, formula: (j - 1) * steel_yield_strain}
    - {when: steel_law == 'default' and j == 3, label: at the break, formula: steel_ultimate_strain}
  detail: bookkeeping
  source: &bilinear {document: mechanics, evidence: derived, basis: "Straight to yield, and straight again to the ultimate strength."}

steel_law_stress:
  title: Stress on the steel's law
  symbol: σ_s,j
  unit: MPa
  where: {j: steel_point_number}
  branches:
    - {when: steel_law == 'own', formula: "at(own_steel_stress, own_steel_point, j)"}
    - {when: steel_law == 'default' and j < 3, label: to yield, formula: (j - 1) * steel_yield_strength}
    - {when: steel_law == 'default' and j == 3, label: at the break, formula: steel_ultimate_strength}
  detail: bookkeeping
  source: *bilinear

steel_breaking_strain:
  title: Strain at the end of the steel's law
  symbol: ε_s,end
  formula: last(steel_law_strain, steel_point)
  detail: bookkeeping
  source: *pieces

figures:
  concrete_stress_and_strain:
    title: Stress and strain of the concrete
    after: concrete_law_stress
    x: {label: Compressive strain}
    y: {label: Stress, unit: MPa}
    series:
      - {label: concrete, x: concrete_law_strain, y: concrete_law_stress, along: concrete_point}
