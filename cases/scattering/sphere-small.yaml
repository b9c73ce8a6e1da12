format: 2
name: sphere-small
title: The sound-soft sphere within a PML
ledger: findings.yaml
claims: [orders]
suites: [gate, paper, nightly]
description: >-
  On this mesh the error is within a few percent of the best. A wrong layer or a lost condition leaves several times
  that.
sweep:
  domain: shell
  cell: hex
  exact: sound-soft
  order: 2
  k: 3
  cells: 4
  direction: 1,2,2
  pml: 1,1.5,6
checks:
  - {bound: rel_h1 / rel_h1_best, min: 1 - 1e-3, max: 1.1}
