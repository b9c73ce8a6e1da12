format: 2
name: auto-orders
title: The orders of cip-auto
ledger: ledger.yaml
claims: [orders]
suites: [gate, paper, nightly]
description: As square-orders; 0.15 allows for meshes this coarse, and rejects half a power.
sweep:
  domain: [square, disk]
  cell: {by: domain, square: [quad, tri], disk: tri}
  method: cip-auto
  order: [1, 2, 3]
  k: 3
  cells: {by: order, 1: [16, 24, 32], 2: [8, 12, 16], 3: [6, 8, 12]}
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.15}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.15}
