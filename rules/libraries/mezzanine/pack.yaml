format: 1
kind: library
title: Mezzanines
version: 1.0.0
description: Floors that cover only a part of the plan.
