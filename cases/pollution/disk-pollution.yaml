format: 1
name: disk-pollution
title: Pollution on the disk, at higher k
claims: [corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: The tolerance is that of the square, since k is as high as there.
sweep:
  domain: disk
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [20, 28, 40], 2: [40, 60, 90], 3: [60, 90, 134]}
  kh: {by: order, 1: 0.25, 2: 1, 3: 2}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.02, 2: "0.002,0.0001", 3: "0.0005,0.00001,0.0000001"}
checks:
  - rate: rel_h1_pollution / rel_h1_best
    versus: k
    expect: 1
    tolerance: 0.15
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / rel_h1_best
    versus: k
    expect: 1
    tolerance: 0.15
    where: {method: cip}
    claims: [corollary-6.1]
