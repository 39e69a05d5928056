# Where the case gives these too, the worse of its value and the model's is taken.

entered_eccentricity:
  title: Distance between the centres of stiffness and mass, from the case
  symbol: e_given
  unit: m
  input: building.regularity.eccentricity[plan_axis][storey]
  same_for_all: true

entered_torsional_radius:
  title: Torsional radius from the case
  symbol: r_given
  unit: m
  input: building.regularity.torsional_radius[plan_axis][storey]
  above: 0 m
  same_for_all: true

structural_eccentricity:
  title: Distance between the centres of stiffness and mass
  replaces: regularity
  symbol: e_0
  unit: m
  branches:
    - when: given(entered_eccentricity)
      label: the greater of the case's and the model's
      formula: max(abs(entered_eccentricity), abs(modelled_eccentricity))
    - {when: otherwise, formula: abs(modelled_eccentricity)}
  source: &worse {document: mechanics, evidence: derived, basis: "Of two sources that disagree, the less favourable is taken."}
  examples:
    - given: {entered_eccentricity: [[1 m, 3 m]], modelled_eccentricity: [[-2 m, 2 m]]}
      expect: [2 m, 3 m]
      from: Worked separately

torsional_radius:
  title: Torsional radius
  replaces: regularity
  symbol: r
  unit: m
  branches:
    - when: given(entered_torsional_radius)
      label: the lesser of the case's and the model's
      formula: min(entered_torsional_radius, modelled_torsional_radius)
    - {when: otherwise, formula: modelled_torsional_radius}
  source: *worse
  examples:
    - given: {entered_torsional_radius: [[8 m, 12 m]], modelled_torsional_radius: [[10 m, 10 m]]}
      expect: [8 m, 10 m]
      from: Worked separately

uniform_radius_of_gyration:
  title: Radius of gyration of a uniform rectangular floor
  replaces: regularity
  symbol: l_s,rect
  unit: m
  formula: sqrt(sum(slab_length**2, plan_axis) / 12)
  source: {document: mechanics, evidence: derived, basis: The polar moment of a uniform rectangle. A mezzanine has its own.}
  assumptions: Where the case gives no radius of gyration, the mass of a floor is spread evenly over its rectangle.
  examples:
    - {given: {slab_length: [[24 m, 18 m]]}, expect: 8.6603 m, within: 0.001 %, from: "Worked separately, 30 / √12"}
