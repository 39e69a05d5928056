sections:
  modes: {title: Natural modes, order: 200, steps: [natural_modes, participation_factor, modal_mass, modal_mass_ratio, modal_analysis_suffices]}
  modal_response: {title: Response in each mode, order: 210, steps: [mode_acceleration, mode_base_shear, mode_force, mode_shear, mode_moment, mode_displacement, mode_deflection, mode_drift]}
  modal_combination: {title: Combined modal response, order: 220, packs: [modal]}
  modal_benchmarks: {title: Comparison with simpler methods, order: 230, steps: [modal_floor_ratio, benchmark_period, benchmark_base_shear, benchmark_roof_deflection]}
titles:
  modal_overturning_moment: Combined overturning moment
  modal_storey_torque: "Accidental torque, ±"
actions:
  modal_period: {title: Period of the first mode, take: first}
  modal_base_shear: {}
  modal_overturning_moment: {title: Modal overturning moment at the base, take: first}
  peak_modal_drift_ratio: {}

unchecked: {modal: Member strength is not checked.}
