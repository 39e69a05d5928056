reduction_factor_above_system:
  title: The reduction factor is more than the system can have
  qualification: departure
  concerns: [minimum_reduction_factor]
  when: minimum_reduction_factor > greatest_force_reduction
  say: >-
    No structure of this system has a reduction factor above {greatest_force_reduction}, but {minimum_reduction_factor}
    is given and used.
  source: {document: mechanics, evidence: derived, basis: No code would allow the factor that is given.}
  examples:
    - {given: {minimum_reduction_factor: 3.1, structural_system: masonry}, expect: true, from: The condition}
    - {given: {minimum_reduction_factor: 3, structural_system: masonry}, expect: false, from: The condition}
