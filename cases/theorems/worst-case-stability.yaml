format: 2
name: worst-case-stability
title: Stability for the worst source, along the mesh condition
claims: [corollary-5.2, corollary-6.2]
suites: [gate, paper, nightly]
description: >-
  The continuous problem's constant settles near 0.4 on the square and 0.64 on the disk, and at these
  low k still moves a slope by 0.1. The discrete one must settle too. coarse-mesh-stability shows that
  FEM's does not without the mesh condition.
sweep:
  domain: [square, disk]
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [3, 4.5, 6.5, 9, 12.5, 17], 2: [4, 6.5, 10, 16], 3: [5, 8, 12, 19]}
  kh: {by: order, 1: (4/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - {rate: stability_constant, versus: k, expect: 0, tolerance: 0.1, where: {method: fem}, claims: [corollary-5.2]}
  - {rate: stability_constant, versus: k, expect: 0, tolerance: 0.1, where: {method: cip}, claims: [corollary-6.2]}
