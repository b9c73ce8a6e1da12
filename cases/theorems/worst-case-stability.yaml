format: 1
name: worst-case-stability
title: Stability for the worst source, along the mesh condition
claims: [corollary-5.2, corollary-6.2]
suites: [gate, paper, nightly]
description: >-
  The continuous problem's constant tends to a limit, about 0.4 on this square. The discrete one must
  not grow; a lost power of k would show as a slope of 1/2 or more.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [5, 8, 12], 2: [6, 10, 16], 3: [7, 12, 19]}
  kh: {by: order, 1: (4/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
checks:
  - {rate: stability_constant, versus: k, max: 0.15, where: {method: fem}, claims: [corollary-5.2]}
  - {rate: stability_constant, versus: k, max: 0.15, where: {method: cip}, claims: [corollary-6.2]}
