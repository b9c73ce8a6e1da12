format: 2
name: obstacle-pollution-in-h
title: The pollution's order in h, for p = 3
ledger: findings.yaml
claims: [pollution]
suites: [paper, nightly]
description: >-
  The tolerance is that of disk-pollution-order-in-h. The cells' approximation of the obstacle adds a term of order p
  + 1, so k must be high for the pollution to hide it.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: 3
  k: 72
  cells: [48, 56, 64]
  angle: 20
checks:
  - {rate: rel_l2_pollution, versus: h, expect: 2*p, tolerance: 0.08*p, law: pollution-in-h}
