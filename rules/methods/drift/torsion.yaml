# A pack that finds the drifts at the edges replaces this.
drift_includes_torsion:
  title: The drifts are those of the edge that moves most
  type: boolean
  detail: bookkeeping
  formula: >-
    given(deflections_at) and deflections_at == 'edge' and any(given(deflection), storey) and not assessing('modal')
  source: {document: mechanics, evidence: derived, basis: "The case says where its deflections are. A modal analysis uses the planar stick instead."}
