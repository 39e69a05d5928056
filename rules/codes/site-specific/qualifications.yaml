reduction_factor_above_system:
  title: The reduction factor is more than the system can have
  qualification: departure
  concerns: [spectrum_reduction_factor]
  when: spectrum_reduction_factor > greatest_force_reduction
  say: >-
    No structure of this system has a reduction factor above {greatest_force_reduction}, but {spectrum_reduction_factor}
    is given and used.
  source: {document: mechanics, evidence: derived, basis: No code would allow the factor that is given.}
  examples:
    - {given: {spectrum_reduction_factor: 3.1, structural_system: masonry}, expect: true, from: The condition}
    - {given: {spectrum_reduction_factor: 3, structural_system: masonry}, expect: false, from: The condition}

spectrum_return_period_below_ordinary:
  title: The return period is shorter than an ordinary building's
  qualification: departure
  concerns: [spectrum_point_acceleration]
  when: own_spectrum_return_period < 475 yr
  say: >-
    The spectrum is for {own_spectrum_return_period}, which is shorter than the 475 years for which an ordinary building
    is designed.
  source: {document: mechanics, evidence: derived, basis: No code would allow the return period that is given.}
  examples:
    - {given: {own_spectrum_return_period: 474 yr}, expect: true, from: The condition}
    - {given: {own_spectrum_return_period: 475 yr}, expect: false, from: The condition}

spectrum_may_miss_its_peak:
  title: The spectrum may miss its peak
  qualification: doubt
  concerns: [peak_acceleration_demand]
  when: shortest_spectrum_period > 0.2 s
  say: The spectrum starts above 0.2 s, so it may miss a higher peak of acceleration at a shorter period.
  source: {document: mechanics, evidence: derived, basis: A spectrum on rock peaks below 0.2 s.}
  examples:
    - {given: {shortest_spectrum_period: 0.21 s}, expect: true, from: The condition}
    - {given: {shortest_spectrum_period: 0.2 s}, expect: false, from: The condition}

spectrum_very_low:
  title: The spectrum is very low
  qualification: doubt
  concerns: [spectrum_point_acceleration]
  when: largest(spectrum_point_acceleration, spectrum_point) < 0.04 g
  say: >-
    The spectrum nowhere reaches 0.04 g, which is far below any code's. Check its unit, and that it is the elastic
    spectrum.
  source: {document: mechanics, evidence: derived, basis: Values in g that are typed as m/s² give a tenth of the demand.}
  examples:
    - {given: {spectrum_point_acceleration: [0.039 g]}, expect: true, from: The condition}
    - {given: {spectrum_point_acceleration: [0.04 g]}, expect: false, from: The condition}
