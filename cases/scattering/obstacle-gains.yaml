format: 2
name: obstacle-gains
title: What cip-auto gains for each obstacle
ledger: findings.yaml
claims: [cip-auto]
suites: [paper, nightly]
description: >-
  The limit is the claim's own.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: tri
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  method: [fem, cip-auto]
  order: [1, 2, 3]
  k: {by: order, 1: 40, 2: 64, 3: 80}
  cells: {by: order, 1: 60, 2: 40, 3: 32}
  angle: 20
  pml: 1,1.25,80/k
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
