format: 2
name: best-constants-in-h
title: The theorems' best constants on fine meshes
claims: [theorem-5.1, theorem-6.1]
suites: [paper, nightly]
description: >-
  At k = 1 the terms in k are negligible, and what is left of the bounds is 1 and h. Both are attained, by solutions
  that change within a cell. The disk's cells settle into their shapes only as O(h), and the boundary lacks penalties,
  which matters most for p = 1. That moves a slope by up to 0.15.
sweep:
  domain: [square, disk]
  method: [fem, cip]
  order: [1, 2, 3]
  k: 1
  cells: {by: domain, square: [3, 5, 8], disk: {by: order, 1: [8, 12, 16], 2: [4, 6, 8], 3: [4, 6, 8]}}
  gamma: {by: method, fem: null, cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}}
checks:
  - {rate: quasi_optimality, versus: h, expect: 0, tolerance: 0.15, where: {method: fem}, claims: [theorem-5.1]}
  - {rate: quasi_optimality, versus: h, expect: 0, tolerance: 0.15, where: {method: cip}, claims: [theorem-6.1]}
  - {rate: duality_constant, versus: h, expect: 1, tolerance: 0.15, where: {method: fem}, claims: [theorem-5.1]}
  - {rate: duality_constant, versus: h, expect: 1, tolerance: 0.15, where: {method: cip}, claims: [theorem-6.1]}
