format: 1
kind: code
title: Malaysian annex to Eurocode 8 (2017), from the firm's workbook
version: 1.0.0
description: The rules of Eurocode 8, with the national values that a firm has entered from its copy of the enacted annex.
extends: en1998-1
requires: [boreholes]
notice: >-
  The national values come from the firm's own workbook, and each is cited by sheet and cell. groundrules holds no value
  of MS EN 1998-1:2015 (National Annex:2017), and has not checked them. Any choice that the workbook does not list, such
  as a behaviour factor, is the one that Eurocode 8 recommends.
assumptions:
  - >-
    The annex classes a shallow deposit as Eurocode 8 does, and a deep one by its site period. That scheme is known from
    a draft of September 2017. The enacted annex was not seen.
