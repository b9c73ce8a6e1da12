format: 2
name: scattered-wave
title: The scattered wave, for FEM beside cip-auto
ledger: findings.yaml
claims: [cip-auto]
suites: [gate, paper, nightly]
figure: scattered-wave
description: >-
  The limit is the claim's own.
sweep:
  domain: annulus
  radii: 0.25,1
  cell: quad
  method: [fem, cip-auto]
  exact: sound-soft
  order: 1
  k: 36
  cells: 44
  pml: 1,1.25,2
picture: 3
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
