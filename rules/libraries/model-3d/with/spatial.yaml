rival_storey_drift:
  title: Storey drift at the worse edge of the spatial model
  replaces: model-3d
  symbol: Δd_o,i
  unit: mm
  formula: spatial_storey_drift
  source: {document: mechanics, evidence: derived, basis: It is what the drift would be with no other model.}
