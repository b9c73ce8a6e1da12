format: 2
name: zero-penalties
title: Zero penalties give FEM
claims: [remark-2.1a]
suites: [gate, paper, nightly]
description: The matrices are the same, so only rounding may differ.
sweep:
  cell: [quad, tri]
  method: [fem, cip]
  order: 2
  k: 20
  cells: [8, 16]
  gamma: {by: method, fem: null, cip: "0,0"}
checks:
  - {ratio: rel_h1, between: {method: [cip, fem]}, expect: 1, tolerance: 1e-12}
