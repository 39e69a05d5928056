format: 1
kind: method
title: Equivalent static actions
version: 1.0.0
description: The base shear of the code's static method, and the storey forces, shears and moments that follow.
requires: [equivalent-system] # to compare the period with that of the deflections
