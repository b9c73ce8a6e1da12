format: 2
name: tuned-penalties-exact
title: The tuned penalties leave no phase error in 1D
claims: [penalty-formulas]
suites: [gate, paper, nightly]
description: >-
  On one cell k is kh. Penalties rounded to double precision leave about 1e-16; FEM's phase error at
  kh = p is 1e-2 to 1e-3.
sweep:
  method: cip
  order: [1, 2, 3]
  k: {from: 0.1, to: 1.25*p, count: 12}
  cells: 1
checks:
  - {bound: phase_error, of: max, max: 1e-13}
