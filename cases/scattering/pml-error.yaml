format: 2
name: pml-error
title: The PML's own error
ledger: findings.yaml
claims: [pml]
suites: [gate, paper, nightly]
description: >-
  With S = 3 and a width of 0.5 the exponent is k. The reflected wave's share of the norm, and the rays that meet the
  layer at a slant, add a constant of less than 0.5 to it; at k = 4 that is an eighth.
sweep:
  domain: annulus
  cell: quad
  exact: sound-soft
  order: 5
  k: [4, 6, 8]
  cells: 6
  pml: 1,1.5,3
checks:
  - {bound: -log(rel_l2) / k, expect: 1, tolerance: 0.125}
