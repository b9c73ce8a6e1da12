format: 2
name: figure-3
title: Figure 3, the critical mesh size at 10%
claims: [figure-3]
suites: [paper]
figure: figure-3
description: >-
  FEM has its slope once the pollution is most of the 10%, which is from k = 160 on. The best error's
  remaining share, and the solution's shape, leave up to 0.06. The mesh size comes in whole cells,
  which from k = 40 on moves CIP-FEM's slope by under 0.03. kh only starts the search.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k:
    by: method
    fem: {by: order, 1: [10, 14, 20, 28, 40, 56, 80, 113, 160, 226, 320, 500], 2: &all [10, 14, 20, 28, 40, 56, 80, 113, 160, 226, 320, 500, 700, 1000], 3: *all}
    cip: *all
  kh:
    by: method
    fem: {by: order, 1: "min(0.4, (5.59/k)^(1/2))", 2: "min(1.8, (416/k)^(1/4))", 3: "min(3.5, (72000/k)^(1/6))"}
    cip: {by: order, 1: 0.405, 2: 1.88, 3: 3.5}
search: {metric: rel_h1, tolerance: 0.1, confirm: 3}
checks:
  - title: FEM's slope is -(2p + 1)/(2p)
    rate: h
    versus: k
    where: {method: fem}
    window: {k: [160, 1000]}
    expect: -(2*p + 1)/(2*p)
    tolerance: 0.06
  - title: CIP-FEM's slope is -1
    rate: h
    versus: k
    where: {method: cip}
    window: {k: {by: order, 1: [40, 1000], 2: [40, 1000], 3: [40, 320]}}
    expect: -1
    tolerance: 0.03
  - title: Beyond k = 320 cubic CIP-FEM is steeper than -1, though not as steep as FEM
    rate: h
    versus: k
    where: {method: cip, order: 3}
    window: {k: [320, 1000]}
    min: -7/6
    max: -1.03
    erratum: cubic-critical-size
