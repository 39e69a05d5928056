format: 1
kind: method
title: Spatial model of the walls, cores and frames
version: 1.0.0
description: The force in each member and the movement of each edge, from a model whose rigid floors sway and twist.
requires: [static, drift, regularity, stick-model, floor-plan]
assumptions:
  - Each floor is rigid in its plane. A flexible floor is outside the spatial model.
  - >-
    Each member is linear, is fixed at the base and resists only in its own plane. Members are tied by the floors alone,
    and are not coupled by beams. Their own torsional stiffness is not counted.
