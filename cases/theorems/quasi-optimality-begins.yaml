format: 2
name: quasi-optimality-begins
title: Where quasi-optimality begins
claims: [theorem-5.1]
suites: [paper, nightly]
description: >-
  The coarsest mesh on which no solution has over 1.5 times its best error. If the theorem's factor is sharp, k(kh)^p
  is the same on all of these meshes. Along k(kh)^2p = constant it would have the slope 1/2, and the tolerance goes
  half way there. It must cover the 0.2 of best-constants, and the rounding to whole cells. For p = 3 one cell is a
  quarter of (kh)^p at the lowest k, so that sweep is the longest.
sweep:
  order: [1, 2, 3]
  k: {by: order, 1: [11, 13, 15, 18, 20], 2: [22, 27, 33, 40, 48], 3: [34, 42, 51, 62, 75, 90, 110]}
  kh: {by: order, 1: 9.2/k, 2: (82/k)^(1/2), 3: (880/k)^(1/3)}
search: {metric: quasi_optimality, tolerance: 1.5, confirm: 1, max_cells: 80}
checks:
  - {rate: k * kh^p, versus: k, expect: 0, tolerance: 0.25}
