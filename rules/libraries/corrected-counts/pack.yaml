format: 1
kind: library
title: SPT counts corrected for hammer energy
version: 1.0.0
description: Lets a log give N60 in place of the field count that the velocity correlations take.
requires: [boreholes]
