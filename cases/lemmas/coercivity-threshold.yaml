format: 2
name: coercivity-threshold
title: The threshold of Lemma 6.3
claims: [lemma-6.3, remark-6.1]
suites: [gate, paper, nightly]
description: >-
  The threshold rises to its limit as 1/m^2, and is within 4% of it on the finest mesh here. With
  every penalty 1, `continuity` is the square of the constant in the first Remark 6.1; it settles at
  the same rate.
sweep:
  method: cip
  order: [1, 2, 3]
  k: 1
  cells: {by: order, 1: [8, 11, 15, 20], 2: [6, 7, 9, 11], 3: [6, 7, 8]}
  gamma: {by: order, 1: 1, 2: "1,1", 3: "1,1,1"}
checks:
  - bound: gamma0
    of: max
    min: {by: order, 1: -0.25 * 1.04, 2: -0.02084 * 1.04, 3: -3.449e-4 * 1.04}
    max: {by: order, 1: -0.25, 2: -0.02083, 3: -3.448e-4}
    claims: [lemma-6.3]
  - {rate: continuity, versus: h, expect: 0, tolerance: 0.1, claims: [remark-6.1]}
