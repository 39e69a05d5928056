format: 1
kind: code
title: Malaysian annex to Eurocode 8, MS EN 1998-1:2015 (National Annex:2017)
version: 1.0.0
description: The rules of Eurocode 8, with a ground acceleration and a spectrum entered from the enacted annex.
extends: en1998-1
notice: >-
  The reference acceleration, S, TB, TC and TD were entered from the user's own copy of the Malaysian National Annex.
  groundrules holds none of its tables or maps, and has not checked them. Its other national choices were not
  confirmed either. To enter them all once, in a workbook, use the code my-na-2017-workbook.
