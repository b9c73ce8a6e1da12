format: 2
name: constant-coefficients
title: Constant coefficients in both solvers
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  As solvers-agree.
sweep:
  method: cip-auto
  solver: [tensor, mumps]
  exact: [bessel, plane]
  order: 2
  k: 8
  cells: 8
  angle: {by: exact, bessel: null, plane: 20}
  coef-a: 2
  coef-n: 3 - 0.5i
checks:
  - {ratio: rel_l2, between: {solver: [tensor, mumps]}, expect: 1, tolerance: 1e-9}
