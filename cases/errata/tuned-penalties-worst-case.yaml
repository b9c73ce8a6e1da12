format: 2
name: tuned-penalties-worst-case
title: The tuned penalties leave the worst case growing like k
claims: [remark-6.1b]
suites: [paper, nightly]
description: >-
  On the meshes of Figure 2. The quantity and its tolerance are those of best-constants. Negative penalties add a part
  that does not grow, and k starts where the rest is larger. Cubic elements lie beside their stop band here, and up to
  k = 100 their worst case grows only like k^0.75.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [20, 30, 45], 2: [40, 56, 80], 3: [105, 129, 159]}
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
