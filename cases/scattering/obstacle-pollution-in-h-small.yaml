format: 2
name: obstacle-pollution-in-h-small
title: The pollution's order in h, for p = 1 and 2
ledger: findings.yaml
claims: [pollution]
suites: [gate, paper, nightly]
description: >-
  The tolerance is that of disk-pollution-order-in-h.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: [1, 2]
  k: {by: order, 1: 6, 2: 12}
  cells: {by: order, 1: [16, 20, 24], 2: [12, 14, 16]}
  angle: 20
checks:
  - {rate: rel_l2_pollution, versus: h, expect: 2*p, tolerance: 0.08*p, law: pollution-in-h}
