format: 1
kind: library
title: Storeys below ground
version: 1.0.0
description: The seismic base of a building with a basement, and the actions at its foundation.
