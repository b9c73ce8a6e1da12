format: 2
name: auto-worst-case
title: The worst case over all solutions still grows like k
ledger: ledger.yaml
claims: [worst-case]
suites: [nightly]
description: >-
  As tuned-penalties-worst-case. On triangles the part that does not grow is about 4, so k is higher there.
sweep:
  cell: [quad, tri]
  method: [fem, cip-auto]
  order: {by: cell, quad: [1, 2, 3], tri: 2}
  k: {by: cell, quad: {by: order, 1: [20, 30, 45], 2: [40, 56, 80], 3: [105, 129, 159]}, tri: [64, 84, 110]}
  kh: p
checks:
  - {rate: sqrt(quasi_optimality^2 - 1) / kh^p, versus: k, expect: 1, tolerance: 0.2, where: {method: cip-auto}}
  - {ratio: quasi_optimality, between: {method: [cip-auto, fem]}, of: min, min: 1}
