format: 2
name: asymptotic-regime-trapping
title: Quasi-optimality at quasi-resonances
ledger: ledger.yaml
claims: [asymptotic]
suites: [nightly]
description: >-
  The k are the resonances m = 8 to 11 of the case quasi-resonances. From the first to the last, C_sol grows by a factor of 9, and k by
  1.3. So a spread under 1.5 tells C_sol from k.
sweep:
  domain: disk
  radii: 0.5,0.75
  cell: quad
  exact: penetrable
  coef-n: if(r<0.5,4,1)
  pml: 0.75,1.25,40/k
  order: 3
  k: [10.78450165, 11.94085768, 13.08472701, 14.21785331]
  kh: 0.9
checks:
  - title: The worst error, beyond the best, over (hk)^p C_sol
    bound: sqrt(quasi_optimality^2 - 1) / (kh^p * k * stability_constant)
    versus: k
    of: spread
    max: 1.5
  - title: With k in place of C_sol it is no constant
    bound: sqrt(quasi_optimality^2 - 1) / (kh^p * k)
    versus: k
    of: spread
    min: 3
