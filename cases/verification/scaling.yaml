format: 2
name: scaling
title: A disk twice as large, at half the wave number
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  Both are one discrete problem, but for rounding.
sweep:
  domain: disk
  radii: [1, 2]
  exact: plane
  order: 2
  k: {by: radii, 1: 6, 2: 3}
  cells: {by: radii, 1: 8, 2: 4}
  angle: 20
checks:
  - {ratio: rel_h1, between: {radii: [2, 1]}, expect: 1, tolerance: 1e-9}
