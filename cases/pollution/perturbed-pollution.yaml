format: 2
name: perturbed-pollution
title: Pollution on perturbed triangles, at higher k
claims: [corollary-5.1, corollary-6.1]
suites: [nightly]
description: The tolerance is that of the square, since k is as high as there.
sweep:
  cell: tri
  method: [fem, cip]
  order: [1, 2, 3]
  perturb: 0.25
  k: {by: order, 1: [25, 40, 60], 2: [60, 100, 160], 3: [90, 140, 220]}
  kh: {by: order, 1: 0.25, 2: 1, 3: 2}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.15
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.15
    where: {method: cip}
    claims: [corollary-6.1]
