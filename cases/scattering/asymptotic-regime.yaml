format: 2
name: asymptotic-regime
title: Along (hk)^p C_sol = constant
ledger: ledger.yaml
claims: [asymptotic]
suites: [nightly]
description: >-
  A sound-soft wall, a sound-hard wall and a penetrable block, on the square's uniform cells. C_sol/k ripples by a
  tenth, which the spreads allow for. The slope has the tolerance of best-constants-small, since k is as low as there.
sweep:
  order: [1, 2, 3]
  k: {by: order, 1: [9.8, 12.0, 14.7, 17.7], 2: [19.8, 27.8, 34.9, 44.2], 3: [30.3, 37.6, 50.9, 63.2]}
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
