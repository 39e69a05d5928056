format: 1
kind: code
title: Malaysian annex 2017, with the office's tables
version: "1"
extends: my-na-2017
