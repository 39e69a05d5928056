format: 1
kind: library
title: Centres of mass
version: 1.0.0
description: Where the mass of each floor lies on the plan.
