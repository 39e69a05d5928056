format: 1
kind: library
title: Shared quantities
version: 1.0.0
description: The building as every method sees it, and what a code gives to the methods.
