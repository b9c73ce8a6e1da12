format: 2
name: figure-3-small
title: Figure 3 up to k = 320
claims: [figure-3]
suites: [gate, nightly]
figure: figure-3
description: >-
  As figure-3. At these k the best error still has a large share of the 10%, so FEM's slope lies
  between -1 and its limit: it must have come at least half way. Linear FEM stops at k = 80. One cell is
  6% of the coarsest meshes, so CIP-FEM's narrow limits take more points.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k:
    by: method
    fem: {by: order, 1: [20, 40, 56, 80], 2: [28, 56, 113, 160], 3: [28, 56, 113, 226]}
    cip: {by: order, 1: [20, 40, 56, 80], 2: [28, 56, 80, 113, 160, 226, 320], 3: [28, 56, 80, 113, 160, 226, 320]}
  kh:
    by: method
    fem: {by: order, 1: "min(0.4, (5.59/k)^(1/2))", 2: "min(1.8, (416/k)^(1/4))", 3: "min(3.5, (72000/k)^(1/6))"}
    cip: {by: order, 1: 0.405, 2: 1.88, 3: 3.5}
search: {metric: rel_h1, tolerance: 0.1, confirm: 3, max_cells: 350}
checks:
  - title: FEM's slope nears -(2p + 1)/(2p)
    rate: h
    versus: k
    where: {method: fem}
    window: {k: [40, 1000]}
    min: -(2*p + 1)/(2*p) - 0.06
    max: -1 - 1/(4*p)
  - title: CIP-FEM's slope is -1
    rate: h
    versus: k
    where: {method: cip}
    window: {k: [40, 1000]}
    expect: -1
    tolerance: 0.03
