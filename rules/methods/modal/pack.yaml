format: 1
kind: method
title: Modal response spectrum analysis
version: 1.0.0
description: The modes of a planar stick or of a spatial model, their response to the code's spectrum, and their combination.
requires: [stick-model, static, equivalent-system]
assumptions:
  - Unless the case places its members on the plan, each direction has its own planar model, with no coupled or torsional modes.
  - Every mode has 5 % damping.
