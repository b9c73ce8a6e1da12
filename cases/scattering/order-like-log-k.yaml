format: 2
name: order-like-log-k
title: An order that grows like log k, at kh = p/2
ledger: findings.yaml
claims: [high-order]
suites: [gate, paper, nightly]
description: >-
  k is e^p. Near the best error is taken to mean within 10%.
sweep:
  exact: plane
  order: [3, 4, 5, 6]
  k: exp(p)
  kh: p/2
  angle: 10
checks:
  - {bound: rel_energy / rel_energy_optimal, versus: order, toward: infinity, max: 1.1}
