format: 2
name: stored-values-theorems
title: The theorems' best constants, against an independent program
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  That program takes the singular values of dense matrices. The jumps on these few, strongly curved cells need six more
  points in each rule. Then five digits must agree: the iteration for duality_constant stops about there.
sweep:
  quadrature: 6
checks:
  - {stored: ../../reference/values/theorems.csv, tolerance: 1e-5}
