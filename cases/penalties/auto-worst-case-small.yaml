format: 2
name: auto-worst-case-small
title: The worst case over all solutions, for p = 2
ledger: ledger.yaml
claims: [worst-case]
suites: [gate, paper, nightly]
description: >-
  As auto-worst-case. At k = 20 the part that does not grow still counts, so k goes on to 56. That part rises as kh
  falls, so nothing is gained by dividing by (kh)^p.
sweep:
  method: [fem, cip-auto]
  order: 2
  k: [20, 28, 40, 56]
  kh: p
checks:
  - {rate: sqrt(quasi_optimality^2 - 1), versus: k, expect: 1, tolerance: 0.2, where: {method: cip-auto}}
  - {ratio: quasi_optimality, between: {method: [cip-auto, fem]}, of: min, min: 1}
