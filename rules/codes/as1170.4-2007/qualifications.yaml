ductility_above_detailing:
  title: The ductility is above the detailing's
  qualification: departure
  concerns: [ductility]
  when: given(ductility) and given(detailing) and ductility > tabulated_ductility
  say: >-
    The ductility factor given is above that of the stated detailing, which is {tabulated_ductility}. The one given is
    used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {structural_system: walls, detailing: limited, ductility: 2.1}, expect: true, from: The condition}
    - {given: {structural_system: walls, detailing: limited, ductility: 2}, expect: false, from: The condition}

most_ductile_detailing:
  title: Most ductile class of the system
  type: text
  table:
    by: structural_system
    rows:
      - [[steel-moment-frame, eccentrically-braced-steel-frame, concrete-moment-frame, walls], full]
      - [[concentrically-braced-steel-frame, wall-frame], moderate]
      - [timber, shear-walls]
      - [masonry, close-spaced-reinforced]
  source: &most {document: as1170.4, at: Table 6.5(A), evidence: derived, basis: It is the class with the greatest factor that the table lists for the system.}

greatest_ductility:
  title: Greatest ductility factor of the system
  symbol: μ_max
  valid: [{when: structural_system != 'other', else: The table does not list this system.}]
  given: {detailing: most_ductile_detailing}
  formula: tabulated_ductility
  source: *most
  examples:
    - {given: {structural_system: walls}, expect: 4, from: Worked by hand}
    - {given: {structural_system: wall-frame}, expect: 3, from: Worked by hand}
    - {given: {structural_system: timber}, expect: 3, from: Worked by hand}
    - {given: {structural_system: masonry}, expect: 2, from: Worked by hand}

ductility_above_system:
  title: The ductility is more than the system can have
  qualification: departure
  concerns: [ductility]
  when: given(ductility) and not given(detailing) and ductility > greatest_ductility
  say: >-
    No class of this structural system has a ductility factor above {greatest_ductility}, but {ductility} is given and
    used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {structural_system: masonry, ductility: 2.1}, expect: true, from: The condition}
    - {given: {structural_system: masonry, ductility: 2}, expect: false, from: The condition}

low_performance_factor:
  title: The performance factor is below the ductility's
  qualification: departure
  concerns: [performance_factor]
  when: performance_factor < tabulated_performance_factor
  say: >-
    The performance factor given is below the one that goes with this ductility, which is
    {tabulated_performance_factor}. The one given is used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {ductility: 2, performance_factor: 0.76}, expect: true, from: The condition}
    - {given: {ductility: 2, performance_factor: 0.77}, expect: false, from: The condition}
