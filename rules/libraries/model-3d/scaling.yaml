# Drifts and shears come from one linear load case. So the shears show how far the drifts must be scaled, whatever
# factor that case has, and the drifts are never taken as amplified already.

model_is_dynamic:
  title: The model's load case is a response spectrum analysis
  type: boolean
  formula: model_analysis == 'response-spectrum'
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

model_drift_period:
  title: Period that the model's drifts and shears imply
  symbol: T_R
  unit: s
  where: {m: storey_mass, d: model_storey_drift, V: model_shear}
  formula: 2 * pi * sqrt(sum(m * sum_up(d, storey)**2, storey) / sum(V * d, storey))
  source: {document: mechanics, evidence: derived, basis: "Rayleigh's quotient. With the drifts of the edges it is a little long."}
  examples:
    - given: {storey_mass: [100 t, 100 t], model_storey_drift: [10 mm, 10 mm], model_shear: [300 kN, 200 kN]}
      expect: 0.62832 s
      within: 0.001 %
      from: Worked from 2π √(50 / 5000)

model_period:
  title: Fundamental period of the model
  symbol: T_m
  unit: s
  branches:
    - {when: available(model_main_period), formula: model_main_period}
    - {when: otherwise, label: its modes are not given, formula: model_drift_period}
  source: {document: mechanics, evidence: derived, basis: The table of modes is the better source.}

model_static_shear:
  title: Static base shear for the drifts
  symbol: V_d
  unit: kN
  formula: max(base_shear, base_shear_at(min(model_period, longest_spectrum_period)))
  source: {document: mechanics, evidence: derived, basis: A long period from elsewhere must not lower the forces on a stiffer model.}

model_shear_scale:
  title: The code's storey shear over the model's
  symbol: c_i
  formula: (model_static_shear / base_shear) * storey_shear / model_shear
  source: &linear {document: mechanics, evidence: derived, basis: A linear model deflects in proportion to its load.}
  examples:
    - given: {model_static_shear: 330 kN, base_shear: 300 kN, storey_shear: [300 kN, 200 kN], model_shear: [150 kN, 80 kN]}
      expect: [2.2, 2.75]
      from: Worked from the formula

model_scale:
  title: Factor from the model's results to the code's actions
  symbol: c_3D
  branches:
    - when: not model_is_dynamic
      label: so that no storey has less than the code's shear
      formula: largest(model_shear_scale, storey)
    - when: model_is_dynamic
      label: a base shear below that of the code's spectrum is scaled up
      formula: max(1 / model_spectrum_ratio, 1) / model_case_factor
  warn:
    - when: not model_is_dynamic and model_scale > 1.1 * first(model_shear_scale, storey)
      say: >-
        The model's load is spread over the height differently from the code's. Every drift is scaled for the storey
        whose shear is furthest below the code's, which is on the safe side.
  source: *linear
  examples:
    - {given: {model_analysis: [static], model_shear_scale: [2.2, 2.75]}, expect: 2.75, from: The greater}
    - {given: {model_analysis: [response-spectrum], model_spectrum_ratio: 0.8, model_case_factor: 2}, expect: 0.625, from: Worked from the formula}
    - {given: {model_analysis: [response-spectrum], model_spectrum_ratio: 1.2}, expect: 1, from: Never scaled down}

# A code with a floor on the base shear restates this.
model_force_scale:
  title: Factor on the member actions of the model
  symbol: c_F
  formula: model_scale
  source: *linear

model_base_shear:
  title: Design base shear from the model
  symbol: V_3D
  unit: kN
  formula: model_force_scale * first(model_shear, storey)
  source: *linear
  examples: [{given: {model_force_scale: 1.2, model_shear: [1000 kN, 600 kN]}, expect: 1200 kN, from: Worked from the formula}]

model_least_sway:
  title: Least mean sway that the code's spectrum gives with the model's modes
  symbol: u_code
  unit: mm
  where: {V: model_mode_shear, T: model_mode_period}
  formula: sqrt(sum((V * (T / (2 * pi))**2)**2, model_mode)) / total_mass
  source:
    document: mechanics
    evidence: derived
    basis: In each mode, the sum of mass times displacement is the base shear over the square of the circular frequency.
  examples:
    - given: {model_mode_shear: [400 kN, 300 kN], model_mode_period: [1 s, 0.5 s], total_mass: 1000 t}
      expect: 10.3087 mm
      within: 0.001 %
      from: Worked from √(400² + 75²) / 4π²

model_drift_agreement:
  title: The model's drifts over those that its periods imply
  symbol: r_d
  where: {m: storey_mass, d: model_storey_drift}
  branches:
    - {when: not model_is_dynamic, formula: (model_drift_period / model_main_period)**2}
    - {when: model_is_dynamic, formula: "model_scale * sum(m * sum_up(d, storey), storey) / (total_mass * model_least_sway)"}
  warn:
    - when: model_drift_agreement > 2
      say: >-
        The model's drifts are over twice those that its periods imply. If they were multiplied for ductility and the
        shears were not, they are multiplied again here, which is on the safe side. Give both from one load case.
  source: {document: mechanics, evidence: derived, basis: "It is about 1 at the centre of mass, and greater at an edge."}
  examples:
    - {given: {model_analysis: [static], model_drift_period: 1.1 s, model_main_period: 1 s}, expect: 1.21, from: Worked from the formula}
    - given: {model_analysis: [response-spectrum], model_scale: 2, storey_mass: [100 t, 100 t], model_storey_drift: [4 mm, 2 mm], model_least_sway: 8 mm}
      expect: 1.25
      from: Worked from 2 × 5 / 8
