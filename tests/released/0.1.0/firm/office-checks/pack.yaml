format: 1
kind: method
title: The office's own checks
version: '1'
requires: [static, drift]
