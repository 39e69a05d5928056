format: 1
kind: library
title: Terms of the comparison
version: 1.0.0
description: Each code's hazard, spectral shape and reduction, in a form that can be set beside another's.
assumptions:
  - Each code's site class and hazard are taken as the case gives them. Whether they describe the same ground is not checked.
