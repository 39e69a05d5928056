assessments:
  static:
    required: [design_category]
    optional: [design_hazard, seismic_weight, robustness_force, robustness_base_shear]
    not_checked:
      - "The general requirements of AS 1170.4 Cl 5.2: load paths, ties, wall anchorage and diaphragms."

category_criterion:
  title: The category needs no dynamic analysis
  criterion: true
  check: required_analysis != 'dynamic'
  source: &category {document: as1170.4, at: "Cl 5.4, 5.5", evidence: secondary, basis: The MIDAS manual and a Supawood article.}

period_scope_criterion:
  title: The period is within the scope of the standard
  criterion: true
  check: period <= longest_spectrum_period
  otherwise: not-applicable
  says:
    not-applicable: >-
      AS 1170.4 does not cover a period above 5 s. If this one is the formula's, your own analysis may give a shorter one.
  source: {document: as1170.4, at: Cl 1.1, evidence: single, basis: The publisher's abstract.}

static_method_permitted:
  title: Static analysis is permitted
  criterion: true
  all_of: [category_criterion, period_scope_criterion]
  says:
    fail: >-
      Category III requires a dynamic analysis to Section 7, by response spectrum (assess "modal") or time history.
      Any static actions given are for comparison only.
    not-applicable: The building is outside the scope of the general procedure of AS 1170.4.
  source: *category
  examples:
    - {given: {design_category: II, period: 1 s}, expect: pass, from: Cl 5.4}
    - {given: {design_category: III, period: 1 s}, expect: fail, from: Cl 5.5}
    - {given: {design_category: II, period: 5.1 s}, expect: not-applicable, from: Cl 1.1}

period_coefficient:
  title: Period coefficient
  symbol: k_t
  table:
    by: structural_system
    rows:
      - [steel-moment-frame, 0.11]
      - row: [concrete-moment-frame, 0.075]
        source: {evidence: secondary, basis: A MIDAS static load generator and the seismic-LLM-assessment project.}
      - [eccentrically-braced-steel-frame, 0.06]
      - row: [walls, 0.05]
        source: {evidence: secondary, basis: A MIDAS static load generator and the periods of Hoult et al. 2014.}
      - [[concentrically-braced-steel-frame, wall-frame, masonry, timber, other], 0.05]
  source: {document: as1170.4, at: Cl 6.2.3, evidence: single, basis: A MIDAS static load generator.}

formula_period:
  title: Period by formula
  symbol: T_f
  unit: s
  where: {k_t: period_coefficient, H: building_height}
  in_units: {H: m}
  formula: 1.25 * k_t * H**0.75
  source: &static {document: as1170.4, at: "Cl 6.2.3, Eq. 6.2(7)", evidence: secondary, basis: A MIDAS static load generator and StrucLab's calculators.}
  examples:
    - {given: {structural_system: walls, building_height: 35 m}, expect: 0.9 s, within: 0.5 %, from: "Hoult et al. 2014, Table 2"}

period:
  title: Fundamental period
  symbol: T_1
  unit: s
  over: direction
  branches:
    - {when: given(given_period), formula: given_period}
    - {when: otherwise, formula: formula_period}
  source: {<<: *static, at: Cl 6.2.3}

seismic_weight:
  title: Seismic weight
  symbol: W_t
  unit: kN
  formula: sum(storey_weight, storey)
  source: {document: as1170.4, at: Cl 6.2.2, evidence: secondary, basis: StrucLab's calculators and the skane88 utilityscripts library.}

base_shear_floor:
  title: Floor on the base shear for a period found by analysis
  symbol: V_min
  unit: kN
  branches:
    - when: formula_period <= longest_spectrum_period
      formula: 0.8 * static_action_coefficient(formula_period) * seismic_weight
    - when: formula_period > longest_spectrum_period
      label: the formula period is past the end of the spectrum, whose last value is safer
      formula: 0.8 * static_action_coefficient(longest_spectrum_period) * seismic_weight
  source: &floor {document: as1170.4, at: Cl 6.2.3, evidence: unverified}
  notes: >-
    The floor is thought to be 80 % of the base shear at the formula period in 2007, and 70 % after Amendment 1. No
    source was found for either, so the safer value is used for every edition.

base_shear_at:
  title: Base shear for a period found by analysis
  symbol: V_T
  arguments: {T: s}
  unit: kN
  formula: max(static_action_coefficient(T) * seismic_weight, base_shear_floor)
  source: &shear {document: as1170.4, at: "Cl 6.2.1, Eq. 6.2(3)", evidence: secondary, basis: The skane88 utilityscripts library and StrucLab's calculators.}
  examples:
    - given: &site {design_hazard: 0.1, site_class: Be, ductility: 1, performance_factor: 1, seismic_weight: 1000 kN, formula_period: 0.5 s, T: 0.55 s}
      expect: 160 kN
      from: Worked from the formula, 0.1 × 0.88 / 0.55 × 1000
    - {given: {<<: *site, T: 1 s}, expect: 140.8 kN, from: "Worked from the formula, 0.8 × 176"}

base_shear:
  title: Base shear
  symbol: V
  unit: kN
  branches:
    - {when: given(given_period), formula: base_shear_at(period)}
    - {when: otherwise, formula: static_action_coefficient(period) * seismic_weight}
  warn:
    - when: given(importance_level) and in_category_one and base_shear < category_one_base_shear
      say: >-
        The base shear of AS 1170.4 Section 6 is below the 10 % of the weight that category I asks for. Whatever is
        checked against it holds only if the whole building is designed to category II.
  source: *shear

distribution_exponent_at:
  title: Exponent of the distribution over the height
  symbol: k
  arguments: {T: s}
  branches:
    - {when: T <= 0.5 s, formula: "1"}
    - {when: 0.5 s < T < 2.5 s, formula: 1 + (T - 0.5 s) / 2 s}
    - {when: T >= 2.5 s, formula: "2"}
  source: &distribution {<<: *static, at: Cl 6.3}
  examples:
    - {given: {T: 1.5 s}, expect: 1.5, from: Worked from the formula}
    - {given: {T: 3 s}, expect: 2, from: Cl 6.3}

distribution_exponent:
  title: Exponent at the fundamental period
  symbol: k_1
  formula: distribution_exponent_at(period)
  source: *distribution

weighted_height:
  title: Weight times relative height to the power k
  symbol: w_i
  unit: kN
  formula: storey_weight * (floor_elevation / building_height)**distribution_exponent
  source: *distribution

storey_force:
  title: Storey force
  symbol: F_i
  unit: kN
  formula: base_shear * weighted_height / sum(weighted_height, storey)
  source: *distribution
  examples:
    - given: {base_shear: 140 kN, period: 3 s, storey_mass: [10 t, 10 t, 10 t], storey_height: [3 m, 3 m, 3 m]}
      expect: [10 kN, 40 kN, 90 kN]
      from: Worked from the formula

accidental_eccentricity:
  title: Accidental eccentricity
  symbol: e_a
  unit: m
  formula: 0.1 * width_across_load
  source: {document: as1170.4, at: Cl 6.6, evidence: secondary, basis: StrucLab's article on accidental torsion and a thread on Bentley's RAM forum.}
  assumptions: The plan dimensions hold at every floor, and the eccentricity has the same sign at all of them.

orthogonal_factor:
  title: Share of the other direction's action
  symbol: c_⊥
  formula: "0.3"
  source: {document: as1170.4, at: Cl 5.4.2.1, evidence: secondary, basis: An Eng-Tips thread and StrucLab's article on torsion.}
  notes: The combination is for members and footings that resist load along both axes.

displacement_factor:
  title: Factor from elastic to design displacement
  symbol: c_μ
  formula: ductility / performance_factor
  source: {document: as1170.4, at: Cl 6.7, evidence: single, basis: StrucLab's P-delta calculator.}

combination_weight:
  title: Weight from floor loads for robustness
  unit: kN
  supplied: case

robustness_fraction:
  title: Robustness load as a share of the weight
  symbol: c_rob
  unit: "%"
  branches:
    - {when: building_height > 15 m, formula: 1.0 %}
    - {when: building_height <= 15 m, formula: 1.5 %}
  source: &robustness {document: as1170.0, at: Cl 6.2.2, evidence: single, basis: The Elandu EngCalcs-AS1170 library.}
  notes: Lam et al. 2007 quote 2.5 %, the figure before AS/NZS 1170.0 was amended.
  examples:
    - {given: {building_height: 15 m}, expect: 1.5 %, from: The Elandu EngCalcs-AS1170 library}
    - {given: {building_height: 15.01 m}, expect: 1 %, from: The Elandu EngCalcs-AS1170 library}

robustness_force:
  title: Robustness force, a load case of its own
  assumptions: >-
    Where a storey has no floor loads, its seismic weight is used in place of the weight of AS/NZS 1170.0. The latter includes
    more of the imposed load (40 % for an office, not 30 %), so the robustness force is then a little low.
  symbol: F_rob,i
  unit: kN
  branches:
    - {when: available(combination_weight), formula: robustness_fraction * combination_weight}
    - when: otherwise
      formula: robustness_fraction * storey_weight
      source: {evidence: derived, basis: The seismic weight is the only weight that the case gives.}
  source: *robustness

robustness_base_shear:
  title: Robustness base shear
  symbol: V_rob
  unit: kN
  formula: sum(robustness_force, storey)
  warn:
    - when: sum_down(robustness_force, storey) > storey_shear
      say: The robustness load gives a greater storey shear than the earthquake does.
  source: *robustness

figures:
  static_design_spectrum:
    title: Design spectrum for static analysis
    after: base_shear
    sample: {name: T, unit: s, from: 0 s, to: longest_spectrum_period}
    x: {label: Period, unit: s}
    y: {label: Design action coefficient}
    series:
      - {label: spectrum, x: T, y: static_action_coefficient(T)}
      - {label: base shear over weight, x: period, y: base_shear / seismic_weight, style: points}
