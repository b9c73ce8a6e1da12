format: 2
name: asymptotic-regime-small
title: Along (hk)^p C_sol = constant, for p = 2
ledger: ledger.yaml
claims: [asymptotic]
suites: [gate, paper, nightly]
description: >-
  As asymptotic-regime.
sweep:
  order: 2
  k: [19.8, 24.0, 31.4]
  cells: 4 * round((k^(p + 1) / (6 * 9^(p - 1)))^(1/p) / 4)
  dirichlet: bottom
  neumann: left
  coef-n: if(max(abs(x - 0.5), abs(y - 0.5)) < 0.25, 0.5, 1)
checks:
  - title: The meshes follow the condition
    bound: kh^p * k * stability_constant
    versus: k
    of: spread
    max: 1.2
  - title: The constant of quasi-optimality stays put
    bound: quasi_optimality
    versus: k
    of: spread
    max: 1.2
  - title: The worst error, beyond the best, over (hk)^p C_sol
    rate: sqrt(quasi_optimality^2 - 1) / (kh^p * k * stability_constant)
    versus: k
    expect: 0
    tolerance: 0.25
