format: 2
name: worst-case-stability-disk
title: Stability for the worst source on the disk, up to k = 100
claims: [corollary-5.2, corollary-6.2]
suites: [paper, nightly]
description: >-
  As worst-case-stability. The constant nears 2/pi. Lower orders stop where the mesh condition makes
  them as large as the cubic problem at k = 100.
sweep:
  domain: disk
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [6.25, 10, 16, 25], 2: [6.25, 12.5, 25, 50], 3: [6.25, 12.5, 25, 50, 100]}
  kh: {by: order, 1: (4/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [0.04, -0.03]
      2: ["0.015,0.0003", "-0.012,-0.0002"]
      3: ["0.01,3e-5,5e-7", "-0.006,-1e-5,-3e-8"]
checks:
  - {rate: stability_constant, versus: k, expect: 0, tolerance: 0.05, where: {method: fem}, claims: [corollary-5.2]}
  - {rate: stability_constant, versus: k, expect: 0, tolerance: 0.05, where: {method: cip}, claims: [corollary-6.2]}
