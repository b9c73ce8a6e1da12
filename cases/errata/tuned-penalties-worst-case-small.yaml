format: 2
name: tuned-penalties-worst-case-small
title: The tuned penalties leave the worst case growing, for p = 1 and 2
claims: [remark-6.1b]
suites: [gate, nightly]
description: >-
  As tuned-penalties-worst-case.
sweep:
  method: [fem, cip]
  order: [1, 2]
  k: {by: order, 1: [12, 18, 27], 2: [20, 28, 40]}
  kh: p
checks:
  - rate: sqrt(quasi_optimality^2 - 1) / kh^p
    versus: k
    expect: 1
    tolerance: 0.2
    where: {method: cip}
    erratum: worst-case-pollution
  - title: Their worst case is no better than FEM's
    ratio: quasi_optimality
    between: {method: [cip, fem]}
    of: min
    min: 1
    erratum: worst-case-pollution
