format: 2
name: obstacle-orders
title: The orders for each kind of obstacle
ledger: findings.yaml
claims: [orders]
suites: [gate, paper, nightly]
description: >-
  The series is that of the truncated problem, so the absorbing circle adds no error. As in disk-orders, 0.15 allows
  for meshes this coarse, and rejects half a power.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: tri
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: [1, 2, 3]
  k: 2
  cells: {by: order, 1: [8, 12, 16], 2: [8, 10, 12], 3: [8, 10, 12]}
  angle: 20
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.15, law: order}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.15, law: l2-order}
