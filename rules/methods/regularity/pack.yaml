format: 1
kind: method
title: Regularity in plan and in elevation
version: 1.0.0
description: The criteria of EN 1998-1, one by one. Their outcome decides which other methods may be used.
requires: [floor-loads]
assumptions:
  - The criteria of regularity are those of EN 1998-1, whichever code gives the demand.
