format: 2
name: order-like-log-k-coarse
title: The same at kh = p
ledger: findings.yaml
claims: [high-order]
suites: [gate, paper, nightly]
description: >-
  The control of order-like-log-k. Far from the best error is taken to mean beyond 50%.
sweep:
  exact: plane
  order: [3, 4, 5, 6]
  k: exp(p)
  kh: p
  angle: 10
checks:
  - {bound: rel_energy / rel_energy_optimal, versus: order, of: max, min: 1.5}
