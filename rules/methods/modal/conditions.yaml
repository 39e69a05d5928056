# A code may restate these in its with/modal.yaml.

assessments:
  modal:
    required:
      - modal_analysis_suffices
      - modal_period
      - participation_factor
      - modal_base_shear
      - modal_storey_force
      - modal_storey_shear
      - modal_overturning_moment
      - modal_deflection
      - modal_storey_drift
    optional: [stick_period, srss_base_shear, cqc_base_shear, peak_modal_drift_ratio, modal_storey_torque]

spectrum_for_modes:
  title: Spectral acceleration for modal analysis
  symbol: S_a
  arguments: {T: s}
  unit: m/s^2
  formula: design_acceleration(T)
  source: {document: lam2007, at: §4.1, evidence: derived, basis: The code's design spectrum gives design actions.}

modal_displacement_factor:
  title: Factor from modal to design displacement
  symbol: c_modal
  formula: displacement_factor
  source: {document: mechanics, evidence: derived, basis: The code's factor undoes its reduction of the spectrum.}

planar_eccentricity:
  title: Accidental eccentricity for a planar model
  symbol: e_p
  unit: m
  formula: accidental_eccentricity
  source: {document: mechanics, evidence: derived, basis: That of the code's static method.}

enough_modes:
  title: Enough modes
  criterion: true
  check: 0.9 <= included_mass_ratio
  source:
    document: lam2007
    at: §4.1
    evidence: derived
    basis: The paper asks for the significant modes. They are taken as those that hold 90 % of the mass, as in EN 1998-1.
  says: {fail: "The modes hold too little of the mass. Ask for more, or leave building.modal.modes out."}
  examples:
    - {given: {included_mass_ratio: 89.9 %}, expect: fail, from: Our interpretation}

combination_permitted:
  title: The rule of combination suits the periods
  criterion: true
  check: not (modal_combination == 'SRSS' and closest_period_ratio > 0.9)
  says: {fail: "Two modes are too close in period for SRSS. Use CQC."}
  source: {document: mechanics, evidence: derived, basis: "SRSS takes the modes as independent, yet two within 10 % in period are about half correlated."}
  examples:
    - {given: {modal_combination: SRSS, closest_period_ratio: 0.91}, expect: fail, from: Our interpretation}

closest_period_ratio:
  title: Greatest ratio of a period to the one before
  symbol: r_max
  where: {T: modal_period}
  formula: largest(next(T, mode, 0 s) / T, mode)
  source: {document: mechanics, evidence: derived, basis: The modes are in order of period.}

modal_analysis_suffices:
  title: The modal analysis serves as a dynamic analysis
  criterion: true
  all_of: [planar_model_permitted, enough_modes, combination_permitted]
  warn:
    - when: given(soft_storey) and soft_storey
      say: >-
        The building has a soft storey. Check that the stiffnesses show it. Once it yields, it will drift by more than
        an elastic analysis finds.
  says:
    not-applicable: A spatial model is needed, so the planar results are a guide only.
    fail: The modal analysis does not meet the conditions for its use.
  source: {document: lam2007, at: §4.1, evidence: derived, basis: Each condition of the analysis must hold.}
