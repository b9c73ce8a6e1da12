format: 2
name: discrete-negative-norms-beyond
title: Beyond j = p + 1 the gap between the norms gains no more orders
claims: [lemma-4.2]
suites: [gate, paper, nightly]
description: >-
  The control of discrete-negative-norms, at the first j whose order the gap lacks. It keeps the order
  p + 1, or on this uniform grid the next even one.
sweep:
  order: [1, 2, 3]
  sobolev: {by: order, 1: -3, 2: -5, 3: -5}
  k: 1
  cells: {by: order, 1: [5, 6, 8, 10], 2: [3, 4, 5, 6], 3: [3, 4, 5]}
checks:
  - {rate: negative_norm_gap, versus: h, expect: 2 * ceil((p + 1)/2), tolerance: 0.2}
