format: 2
name: singular-data
title: Data that are too singular to integrate still give the best error
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The gradient of x^0.75 has the norm sqrt(9/8). At k = 1 FEM's error exceeds the best by a share of about (kh)^2/100,
  which is under 1e-3 here.
sweep:
  k: 1
  order: 2
  cells: [4, 6]
  exact: x^0.75
  coef-a: [1, 2]
  dirichlet: [left, top]
checks:
  - {bound: norm_h1, expect: sqrt(9/8), tolerance: 1e-6}
  - {bound: rel_h1 / rel_h1_best, expect: 1, tolerance: 1e-3}
