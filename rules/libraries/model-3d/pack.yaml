format: 1
kind: library
title: Results of the engineer's own 3D model
version: 1.0.0
description: >-
  Edge drifts and storey shears from another program, under a static or a response spectrum load case, scaled to the
  code's actions.
requires: [drift]
