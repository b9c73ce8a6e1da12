format: 2
name: quasi-optimality-begins-small
title: Where quasi-optimality begins, for linear elements
claims: [theorem-5.1]
suites: [gate, nightly]
description: >-
  As quasi-optimality-begins.
sweep:
  order: 1
  k: [11, 13, 15, 18]
  kh: 9.2/k
search: {metric: quasi_optimality, tolerance: 1.5, confirm: 1, max_cells: 80}
checks:
  - {rate: k * kh^p, versus: k, expect: 0, tolerance: 0.25}
