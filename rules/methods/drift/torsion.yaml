# The library model-3d restates the first, and the library floor-rotations fills the second.
has_3d_model:
  title: The case holds the results of a 3D model
  type: boolean
  formula: "false"
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

edge_comes_from_rotations: {title: The edge drifts are found from the rotations of the floors, type: boolean, supplied: case}

# A pack that finds the drifts at the edges replaces this.
drift_includes_torsion:
  title: The drifts are those of the edge that moves most
  type: boolean
  detail: bookkeeping
  formula: >-
    (given(deflections_at) and deflections_at == 'edge' and any(given(deflection), storey) and not assessing('modal'))
    or (available(edge_comes_from_rotations) and edge_comes_from_rotations)
  source: {document: mechanics, evidence: derived, basis: "The case says where its deflections are. A modal analysis uses the planar stick instead."}
