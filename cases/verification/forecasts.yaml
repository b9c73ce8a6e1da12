format: 2
name: forecasts
title: MUMPS's forecasts for a dense matrix
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  One cell couples all its n unknowns. The symmetric factorisation then takes n^3/3 + n^2/2 operations,
  less a term of order n. It needs a front of 16 n^2 bytes, half of that again for the matrix, and
  some work space; the forecast is in whole megabytes.
sweep:
  domain: cube
  solver: mumps
  order: 6
  k: 3
  cells: 1
checks:
  - {bound: 1e9 * mumps_gigaflops / (dofs^3/3 + dofs^2/2), expect: 1, tolerance: 1e-4}
  - {bound: 1e6 * mumps_megabytes / (16 * dofs^2), min: 1.5, max: 3}
