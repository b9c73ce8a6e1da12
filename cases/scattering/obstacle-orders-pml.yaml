format: 2
name: obstacle-orders-pml
title: The orders within a PML
ledger: findings.yaml
claims: [orders]
suites: [paper, nightly]
description: >-
  As obstacle-orders. The layer reflects exp(-22), far below every error here. Its discrete reflection is of order 2p,
  and must have faded, so the meshes are finer.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: [1, 2, 3]
  k: 3
  cells: {by: order, 1: [24, 32, 48], 2: [20, 24, 32], 3: [16, 20, 24]}
  angle: 20
  pml: 1,2,11
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.15, law: order}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.15, law: l2-order}
  - {bound: rel_h1 / rel_h1_best, min: 1 - 1e-3, max: 1.05}
