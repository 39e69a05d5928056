assessments:
  quasi-static:
    required:
      - static_method_permitted
      - effective_period
      - revised_base_shear
      - revised_storey_force
      - revised_storey_shear
      - revised_overturning_moment
      - revised_deflection
    optional:
      - effective_acceleration
      - revised_acceleration
      - revised_spectral_displacement
      - revised_design_deflection
      - revised_storey_torque

effective_acceleration:
  title: Acceleration under the applied forces
  symbol: a_eff
  unit: g
  formula: applied_base_shear / effective_mass
  source: {document: looi2015, at: Step five, evidence: primary}
  notes: The bracket of Eq. 7 is misplaced. The effective mass is (Σmδ)² / Σmδ², as the paper's own numbers have it.
  examples:
    - {given: {applied_base_shear: 186996 kN, effective_mass: 60077 t}, expect: 0.32 g, within: 1 %, from: Step five}

revised_acceleration:
  title: Design acceleration at the effective period
  symbol: S_d,rev
  unit: g
  formula: design_acceleration(effective_period)
  source: &seven {document: looi2015, at: Step seven, evidence: primary}

design_spectral_displacement:
  title: Displacement on the design spectrum
  symbol: S_Dd
  arguments: {T: s}
  unit: mm
  formula: design_acceleration(T) * (T / (2 * pi))**2
  source: {<<: *seven, at: "Step seven, Eq. 2"}

revised_spectral_displacement:
  title: Design spectral displacement at the effective period
  symbol: S_D,rev
  unit: mm
  formula: revised_acceleration * (effective_period / (2 * pi))**2
  source: *seven
  notes: >-
    As in the paper, this is reduced by the behaviour factor. It is not the displacement to check: the design
    deflections undo that reduction.

revised_base_shear:
  title: Revised base shear
  symbol: F_b,rev
  unit: kN
  formula: base_shear_at(effective_period)
  source: &eight {document: looi2015, at: Step eight, evidence: primary}
  notes: >-
    The paper's 186 996 kN and 132 707 kN come from accelerations rounded to two decimals. Nothing is rounded here, and
    its example gives 186 433 kN and 132 526 kN.
  warn:
    - when: revised_base_shear > base_shear
      say: The revised base shear is greater than that of the static method. Design for the revised actions.

# A code whose distribution depends on the period replaces this in its with/quasi-static.yaml.
revised_storey_force:
  title: Revised storey force
  symbol: F_rev,i
  unit: kN
  formula: storey_force * (revised_base_shear / base_shear)
  source: {<<: *eight, evidence: derived, basis: "Step three is repeated, with the revised base shear."}
  examples:
    - given: {storey_force: [10 kN, 30 kN], base_shear: 40 kN, revised_base_shear: 20 kN}
      expect: [5 kN, 15 kN]
      from: Worked separately

revised_storey_shear:
  title: Revised storey shear
  symbol: V_rev,i
  unit: kN
  formula: sum_down(revised_storey_force, storey)
  source: {document: mechanics, evidence: derived, basis: A storey carries the forces at its floor and above.}

revised_overturning_moment:
  title: Revised overturning moment at the foot of each storey
  symbol: M_rev,i
  unit: kN*m
  formula: sum_down(revised_storey_shear * storey_height, storey)
  source: {document: mechanics, evidence: derived, basis: Each storey adds its shear times its height.}

revised_storey_torque:
  title: Revised accidental torque at each floor, in either sense
  symbol: M_t,rev,i
  unit: kN*m
  formula: accidental_eccentricity * revised_storey_force
  source: {document: mechanics, evidence: derived, basis: Force times eccentricity.}

revised_deflection:
  title: Elastic deflection under the revised forces
  symbol: δ_rev,i
  unit: mm
  formula: deflection * (revised_base_shear / applied_base_shear)
  source: {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}

revised_design_deflection:
  title: Revised design deflection
  symbol: d_rev,i
  unit: mm
  formula: displacement_factor * revised_deflection
  source: {document: mechanics, evidence: derived, basis: The code's factor undoes its reduction of the forces.}

figures:
  two_periods:
    title: The design spectrum as acceleration against displacement, with the two periods
    after: revised_base_shear
    each: direction
    where: {S_d: design_acceleration, S_D: design_spectral_displacement, T_1: period, T_e: effective_period}
    sample: {name: T, unit: s, from: 0 s, to: "min(2.5 * max(T_1, T_e), longest_spectrum_period)"}
    x: {label: Displacement, unit: mm}
    y: {label: Acceleration, unit: g}
    series:
      - {label: design spectrum, x: S_D(T), y: S_d(T)}
      # A line of constant period runs from the origin.
      - label: period of the static method
        stating: period
        x: S_D(T_1) * min(T / T_1, 1)
        y: S_d(T_1) * min(T / T_1, 1)
        style: dashed
      - label: effective period
        stating: effective_period
        x: max(S_D(T_e), effective_displacement) * min(T / T_e, 1)
        y: max(S_d(T_e), effective_acceleration) * min(T / T_e, 1)
      - {label: under the applied forces, x: effective_displacement, y: effective_acceleration, style: points}
      - {label: revised demand, x: S_D(T_e), y: S_d(T_e), style: points}
  revised_storey_shears:
    title: Storey shears before and after the period is revised
    after: revised_storey_shear
    each: direction
    x: {label: Shear, unit: kN}
    y: {label: Height, unit: m}
    series:
      - {label: revised, x: revised_storey_shear, y: floor_elevation, along: storey, style: steps}
      - {label: static method, x: storey_shear, y: floor_elevation, along: storey, style: steps}
