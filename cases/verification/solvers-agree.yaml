format: 2
name: solvers-agree
title: The tensor solver and MUMPS agree
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The two share no basis, assembly or factorisation. Both refine to a residual under 1e-10, so errors
  above 1e-3 agree to 1e-7.
sweep:
  domain: [square, cube]
  method: [fem, cip]
  solver: [tensor, mumps]
  order: [1, 2, 3]
  k: {by: domain, square: 40, cube: 9}
  kh: p
checks:
  - {ratio: rel_h1, between: {solver: [tensor, mumps]}, versus: order, expect: 1, tolerance: 1e-7}
  - ratio: rel_h1_pollution
    between: {solver: [tensor, mumps]}
    versus: order
    expect: 1
    tolerance: 1e-7
