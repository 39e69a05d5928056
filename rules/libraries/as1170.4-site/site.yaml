documents:
  ncc:
    short: NCC 2022
    reference: >-
      Australian Building Codes Board. National Construction Code 2022, Volume One, Part B1, Structural provisions.
  as1170.0:
    short: AS/NZS 1170.0
    reference: >-
      Standards Australia and Standards New Zealand. AS/NZS 1170.0:2002 with Amendments 1 to 5, Structural design
      actions, Part 0: General principles. Its text was not available to the authors of these rules.

site_class:
  title: Site sub-soil class
  input: code.site_class
  choices: {Ae: [A], Be: [B], Ce: [C], De: [D], Ee: [E]}
  help: Take it from the geotechnical report.
  example: Ce
  otherwise: suggested_site_class
  where: {best: firmest_possible_class}

firmest_possible_class:
  title: Firmest site sub-soil class that the ground allows
  choices: [Ae, Ce, De, Ee]
  supplied: case

suggested_site_class:
  title: Site sub-soil class suggested by the boreholes
  choices: [Ae, Be, Ce, De, Ee]
  supplied: case

hazard_factor:
  title: Hazard factor
  symbol: Z
  input: code.hazard_factor
  above: 0
  max: 1
  plausible: [0.03, 0.6]
  multiple_of: g
  help: Z is a plain number, such as 0.08.
  example: 0.08
  otherwise: listed_hazard_factor
  source: {document: as1170.4, at: Cl 3.2, evidence: single, basis: The SAP2000 help pages.}

importance_level:
  title: Importance level
  symbol: IL
  input: code.importance_level
  min: 1
  max: 4
  whole: true
  help: From the National Construction Code, 2 for most buildings, 3 for crowds, 4 for those needed after a disaster.
  example: 2

return_period_for_importance:
  title: Return period for the importance level
  symbol: T_R,IL
  unit: yr
  table:
    by: importance_level
    rows:
      - [1, 250 yr]
      - [2, 500 yr]
      - {row: [3, 1000 yr], source: &levels {basis: "StrucLab's static calculator. The NCC's own table was not seen."}}
      - {row: [4, 1500 yr], source: *levels}
  source: {document: ncc, at: Table B1D3b, evidence: single, basis: The ABCB Housing Provisions 2022.}
  examples:
    - {given: {importance_level: 2}, expect: 500 yr, from: ABCB Housing Provisions 2022}

return_period:
  title: Return period
  symbol: T_R
  unit: yr
  input: code.return_period
  above: 0 yr
  example: 500 yr
  otherwise: return_period_for_importance
  refuse:
    - when: >-
        not return_period in (20 yr, 25 yr, 50 yr, 100 yr, 200 yr, 250 yr, 500 yr, 800 yr, 1000 yr, 1500 yr, 2000 yr, 2500 yr)
      say: >-
        The table of probability factors has no row for this return period. It lists 20, 25, 50, 100, 200, 250, 500, 800,
        1000, 1500, 2000 and 2500 yr, and is not interpolated.
  warn:
    - when: not given(return_period) and importance_level == 4
      say: >-
        Importance level 4 takes 1500 years under the National Construction Code. Outside it, AS/NZS 1170.0 asks for
        2500 years: give that as return_period.
  source: {document: ncc, at: Table B1D3b, evidence: single, basis: The MIDAS static load generator's manual.}

probability_factor:
  title: Probability factor
  symbol: k_p
  formula: listed_probability_factor(return_period)
  source: {document: lam2007, at: §2.5, evidence: primary}
