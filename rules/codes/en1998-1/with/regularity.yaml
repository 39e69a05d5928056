assessments:
  regularity:
    optional: [structural_model, linear_method, behaviour_factor]

linear_method:
  title: Simplest linear method allowed
  type: text
  branches:
    - {when: elevation_allows_lateral_forces, formula: "'lateral force, if the period is short enough'"}
    - {when: otherwise, formula: "'modal response spectrum'"}
  source: {document: en1998-1, at: "Table 4.1, 4.3.3.2.1", evidence: single, basis: The ourocode library.}

stiff_in_torsion:
  title: Stiff in torsion at every floor
  type: boolean
  formula: all(all(passes(torsional_stiffness_criterion), storey), plan_axis)
  source: {document: en1998-1, at: Eq. 4.1b, evidence: single, basis: The RCsolver manual.}

torsionally_flexible:
  title: Torsionally flexible
  type: boolean
  replaces: en1998-1
  formula: >-
    ductile_system == 'torsionally-flexible' or (available(stiff_in_torsion) and not stiff_in_torsion)
  source: {document: en1998-1, at: 5.2.2.1(4), evidence: single, basis: A published designers' guide to EN 1998-1.}
  assumptions: Where the case gives no torsional radii, its structural type says whether it is torsionally flexible.
