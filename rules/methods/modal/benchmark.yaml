axes:
  analysis: {title: Method, labels: [static, quasi-static, simplified, modal], side_by_side: true}
  stiffness: {title: Stiffness, labels: [softer, as modelled, stiffer]}

assessments:
  modal:
    optional: [benchmark_period, benchmark_base_shear, benchmark_roof_deflection]
    not_checked:
      - >-
        Whether the methods that are shown beside the modal analysis are permitted. They are only for comparison. Softer and stiffer
        mean every stiffness divided and multiplied by the factor among the inputs. The simplified method is not
        reduced for ductility.

stiffness_factor:
  title: Factor on every stiffness
  symbol: f
  branches:
    - {when: label(stiffness) == 'softer', formula: 1 / stiffness_spread}
    - {when: label(stiffness) == 'as modelled', formula: "1"}
    - {when: label(stiffness) == 'stiffer', formula: stiffness_spread}
  source: &advice {document: lam2007, at: §4.1, evidence: primary}

varied_period:
  title: Period of each mode as the stiffness varies
  symbol: T_jf
  unit: s
  formula: modal_period / sqrt(stiffness_factor)
  source: &same_shapes {document: mechanics, evidence: derived, basis: Scaling every stiffness alike changes the periods and no mode shape.}

varied_acceleration:
  title: Spectral acceleration of each mode as the stiffness varies
  symbol: S_a,jf
  unit: m/s^2
  formula: spectrum_for_modes(varied_period)
  source: *same_shapes

varied_mode_shear:
  title: Base shear in each mode as the stiffness varies
  symbol: V_jf
  unit: kN
  formula: modal_mass * varied_acceleration
  source: *same_shapes

varied_mode_roof:
  title: Roof deflection in each mode as the stiffness varies
  symbol: δ_jf
  unit: mm
  formula: participation_factor * varied_acceleration * (varied_period / (2 * pi))**2
  source: *same_shapes

varied_base_shear:
  title: Modal base shear as the stiffness varies
  symbol: V_f
  unit: kN
  where: {E: varied_mode_shear, rho: modal_correlation}
  tabulate: []
  branches: &combined
    - {when: modal_combination == 'SRSS', formula: "sqrt(sum(E**2, mode))"}
    - {when: modal_combination == 'CQC', formula: "sqrt(sum(E * sum(rho * at(E, mode, paired_number), paired_mode), mode))"}
  source: *same_shapes

varied_roof_deflection:
  title: Modal roof deflection as the stiffness varies
  symbol: δ_f
  unit: mm
  where: {E: varied_mode_roof, rho: modal_correlation}
  tabulate: []
  branches: *combined
  source: *same_shapes

varied_effective_period:
  title: Effective period as the stiffness varies
  symbol: T_ef
  unit: s
  formula: effective_period / sqrt(stiffness_factor)
  source: *same_shapes

roof_flexibility:
  title: Roof deflection for each unit of static base shear
  symbol: c_f
  unit: mm/MN
  formula: last(deflection, storey) / (applied_base_shear * stiffness_factor)
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}

benchmark_period:
  title: Benchmark period
  detail: full
  symbol: T_b
  tabulate: []
  unit: s
  over: stiffness
  branches:
    - {when: label(analysis) == 'static', formula: period}
    - {when: "label(analysis) in ('quasi-static', 'simplified')", formula: varied_effective_period}
    - {when: label(analysis) == 'modal', formula: "first(varied_period, mode)"}
  source: *advice

benchmark_base_shear:
  title: Benchmark base shear
  detail: full
  symbol: V_b
  tabulate: []
  unit: kN
  over: stiffness
  branches:
    - {when: label(analysis) == 'static', formula: base_shear}
    - when: label(analysis) == 'quasi-static'
      formula: base_shear_at(varied_effective_period)
      source: {document: looi2015, at: Steps six to eight}
    - {when: label(analysis) == 'simplified', formula: effective_mass * peak_acceleration_demand, source: {at: §2.1}}
    - {when: label(analysis) == 'modal', formula: varied_base_shear}
  source: *advice
  notes: >-
    The simplified method takes the peak demands, which need no period and are never reduced for ductility. The other
    base shears are design values, and their deflections include the code's factor for displacement.

benchmark_roof_deflection:
  title: Benchmark roof deflection
  detail: full
  symbol: δ_b
  tabulate: [benchmark_period, benchmark_base_shear]
  unit: mm
  over: stiffness
  branches:
    - when: label(analysis) in ('static', 'quasi-static')
      formula: displacement_factor * roof_flexibility * benchmark_base_shear
    - when: label(analysis) == 'simplified'
      formula: peak_displacement_demand * last(deflection, storey) / effective_displacement
      source: {at: "§2.3, §2.5"}
    - {when: label(analysis) == 'modal', formula: modal_displacement_factor * varied_roof_deflection}
  source: *advice
