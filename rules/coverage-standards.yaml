# Each clause of the two standards that we know of. Neither text was available, so the list is not their table of contents.
# A clause is covered by the rules that cite it or anything under `includes`. `partly` says what they leave out, and
# `left_out` says why there are none. `unconfirmed` marks a clause number that no source showed.
as1170.4:
  Cl 1.1:
    about: Scope
    partly: The limit on the period, importance level 1 and houses are applied. That the structure is a building is assumed.
  Table 2.1: {about: Earthquake design category}
  Section 3: {about: Site hazard}
  Cl 3.1: {about: Probability factor, includes: [Table 3.1]}
  Cl 3.2:
    about: Hazard factor
    includes: [Table 3.2]
    partly: The listed places are covered. The maps are not, so elsewhere the case gives the factor.
  Cl 3.3: {about: Minimum hazard, includes: [Table 3.3]}
  Section 4:
    about: Site sub-soil class
    includes: [Table 4.1]
    partly: Boreholes suggest a class. The strength of rock and the greatest depths of soil are not used.
  Cl 5.2:
    about: "General requirements: load paths, ties, wall anchorage and diaphragms"
    left_out: They need the members and their connections, which a case does not describe.
  Cl 5.3: {about: Category I}
  Cl 5.4: {about: Category II}
  Cl 5.4.2.1: {about: Combining the two directions}
  Cl 5.4.2.3:
    about: Simplified method for buildings up to 15 m
    includes: [Table 5.4]
    unconfirmed: true
    left_out: No source gives its table, and it may have been withdrawn. Section 6 is used in its place.
  Cl 5.4.4:
    about: Drift
    partly: The limit on storey drift is checked. That cladding and its fixings accept the drift is not.
  Cl 5.5: {about: Category III}
  Section 5:
    about: Pounding, whose clause number is not known
    partly: The distance to the boundary is checked. Where it is too small, the effect of pounding is not worked out.
  Cl 6.2.1: {about: Base shear, includes: [Eq. 6.2(3)]}
  Cl 6.2.2:
    about: Seismic weight
    partly: An allowance for ice on an alpine roof must be included in the dead load.
  Cl 6.2.3: {about: "Natural period, and the floor on the base shear"}
  Cl 6.3: {about: Distribution of the forces over the height}
  Table 6.4: {about: Spectral shape factor}
  Cl 6.5:
    about: Ductility and structural performance factors
    includes: [Table 6.5]
    partly: Only the factors for buildings are covered, and not for the 2024 edition. The detailing behind them is not checked.
  Cl 6.6: {about: Torsion}
  Cl 6.7: {about: Deflection and drift}
  Cl 6.7.3:
    about: P-delta effects
    partly: The stability coefficient and its factor are covered. A second-order analysis is not.
  Cl 7.2:
    about: Spectra for dynamic analysis
    partly: The horizontal spectrum is covered. The vertical one is not.
  Section 7:
    about: The rest of dynamic analysis
    partly: Modal analysis is covered. Records for a time history are judged by the rules of EN 1998-1.
  Cl 8.1.4:
    about: Which parts must be designed
    left_out: The engineer lists the parts in the case.
  Cl 8.2:
    about: Forces on parts from floor accelerations
    unconfirmed: true
    left_out: No source gives the method. The simple method is used in its place.
  Cl 8.3:
    about: Forces on parts by the simple method
    partly: It is not offered for the 2024 edition.
  Section 8:
    about: Factors for parts, and their vertical force
    partly: The exemptions for small services are not applied, and fixings are not designed.
  Appendix A: {about: Houses, left_out: No source gives its rules. A house up to 8.5 m gets no actions.}

en1998-1:
  Cl 2.1:
    about: Return periods of the two requirements
    unconfirmed: true
    partly: Only comparisons use them. The damage limitation earthquake comes from the factor of 4.4.3.2.
  Cl 3.1.2:
    about: Ground types
    includes: [Table 3.1, Eq. 3.1]
    partly: Boreholes check types A to E, by velocity or SPT count but not by strength. Types S1 and S2 need a special study.
  Cl 3.2.1:
    about: Ground acceleration and seismicity
    partly: The case or the firm's workbook gives the acceleration. No relief is taken for low seismicity.
  Cl 3.2.2.2:
    about: Horizontal elastic spectrum
    includes: [Table 3.2, Table 3.3, Eqs 3.2 to 3.7]
    partly: It is covered for 5 % damping, up to 4 s.
  Cl 3.2.2.3:
    about: Vertical elastic spectrum
    includes: [Table 3.4]
    unconfirmed: true
    left_out: The vertical action is not worked out.
  Eq. 3.12: {about: Design ground displacement, unconfirmed: true, left_out: No check of a building uses it.}
  Cl 3.2.2.5:
    about: Design spectrum
    includes: [Eqs 3.13 to 3.16]
    partly: The horizontal spectrum is covered, up to 4 s. The vertical one is not.
  Cl 3.2.3.1:
    about: Records for a time history
    unconfirmed: true
    partly: The number of records and their match to the spectrum are checked. Simultaneous components are not covered.
  Cl 3.2.4: {about: Mass in the seismic situation}
  Cl 4.2.3.1:
    about: Consequences of regularity
    includes: [Table 4.1]
  Cl 4.2.3.2:
    about: Regularity in plan
    includes: [Eq. 4.1]
    partly: The engineer declares the symmetry and the stiffness of the floors.
  Cl 4.2.3.3:
    about: Regularity in elevation
    partly: Set-backs are worked out. The engineer declares the criteria for which the standard gives no number.
  Cl 4.2.4: {about: Combination factors for imposed load, includes: [Table 4.2]}
  Cl 4.2.5: {about: Importance classes and factors}
  Cl 4.3.1:
    about: Modelling
    unconfirmed: true
    partly: Only the stiffness of cracked walls is covered. Infill and the flexibility of foundations are not.
  Cl 4.3.2: {about: Accidental eccentricity, includes: [Eq. 4.3]}
  Cl 4.3.3.1:
    about: Planar models of a building that is not regular in plan
    unconfirmed: true
    left_out: The exception is not taken, so such a building needs a spatial model.
  Cl 4.3.3.2.1: {about: Where the lateral force method is permitted, includes: [Eq. 4.4]}
  Cl 4.3.3.2.2:
    about: Base shear and period
    includes: [Eqs 4.5 to 4.9]
    partly: The period formulas from the areas of walls and from the top displacement are not offered.
  Eq. 4.11: {about: Distribution of the lateral forces, includes: [Eq. 4.10]}
  Cl 4.3.3.2.4: {about: Torsion in the lateral force method, includes: [Eq. 4.12]}
  Cl 4.3.3.3:
    about: Modal response spectrum analysis
    unconfirmed: true
    includes: [Eqs 4.15 to 4.17]
    partly: The other way to count the modes of a spatial model, from its number of storeys, is not offered.
  Cl 4.3.3.4.2:
    about: Pushover analysis
    unconfirmed: true
    left_out: The method three-methods takes a capacity curve, by the procedure of Lam et al. 2007.
  Cl 4.3.3.4.3:
    about: Time history analysis
    unconfirmed: true
    partly: The rule for the mean of the records is covered. The yielding model has a single degree of freedom.
  Cl 4.3.3.5.1: {about: Combining the two horizontal directions, includes: [Eqs 4.18 to 4.19]}
  Cl 4.3.3.5.2:
    about: Vertical component
    includes: [Eqs 4.20 to 4.22]
    unconfirmed: true
    left_out: The vertical action is not worked out.
  Cl 4.3.4: {about: Design displacements, includes: [Eq. 4.23]}
  Cl 4.3.5:
    about: Non-structural elements
    includes: [Eqs 4.24 to 4.25, Table 4.4]
    partly: The force on each element is covered. Its fixings are not designed.
  Cl 4.4.2.2:
    about: Resistance, and second-order effects
    includes: [Eq. 4.28]
    partly: Second-order effects are covered up to a coefficient of 0.2. The resistance of members is not checked.
  Cl 4.4.2.7: {about: Seismic joints, unconfirmed: true}
  Cl 4.4.3.2: {about: Damage limitation, includes: [Eqs 4.31 to 4.33]}
  Cl 5.2.2.1:
    about: Types of concrete structure
    partly: The engineer names the type. Only torsional flexibility is worked out.
  Cl 5.2.2.2:
    about: Behaviour factors of concrete
    includes: [Table 5.1, Eqs 5.1 to 5.3]
    unconfirmed: true
    partly: The factors are covered. The detailing and capacity design behind them are not checked.
  Cl 5.3:
    about: Concrete of low ductility
    unconfirmed: true
    partly: The behaviour factor is covered. The rules for materials are not.
  Cl 6.1.2:
    about: Behaviour factors of steel
    includes: [Table 6.2]
    unconfirmed: true
    partly: DCL and DCM are covered. DCH, and all detailing, are not.
  Annex B: {about: Target displacement for a pushover analysis, left_out: Pushover analysis by the Eurocode is not offered.}
