assessments:
  all:
    when: plastic_clay_is_unknown
    not_checked:
      - >-
        Whether the deep deposit has enough highly plastic clay or silt to be ground type E. It is taken to have none. To
        check that, give the logged layers a plasticity_index (0 for sand).

plastic_clay_is_unknown:
  title: The case leaves plastic clay open
  type: boolean
  formula: >-
    available(ground_type) and available(deposit) and deposit == 'deep' and ground_type != 'E' and site_can_be_classed
    and not (has_boreholes and all(all(given(plasticity_index), layer), borehole))
  source: {document: mechanics, evidence: derived, basis: Read from the case.}
