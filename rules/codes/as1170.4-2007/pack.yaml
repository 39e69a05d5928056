format: 1
kind: code
title: AS 1170.4-2007, before Amendment 2
version: 1.0.0
description: Earthquake actions in Australia, with no minimum on the hazard.
requires: [as1170.4-site]
notice: >-
  The rules for AS 1170.4 were compiled from public sources and not from the standard. Check them against a licensed
  copy. They do not cover the 2024 edition.
assumptions:
  - The structure is a building, not a bridge, tank, dam, tower, retaining, offshore or high-risk structure.
  - Liquefaction, faulting, landslide and settlement are outside the standard.
  - The spectrum is for 5 % damping.
