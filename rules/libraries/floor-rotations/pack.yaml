format: 1
kind: library
title: Edge drifts from the rotations of the floors
version: 1.0.0
description: The movement of the edges of a rigid floor, from the displacement and the rotation of its centre of mass.
