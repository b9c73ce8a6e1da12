format: 1
name: fixed-kh
title: At fixed kh the error does not stay small
claims: [remark-5.1b]
suites: [gate, paper, nightly]
description: >-
  The best error is constant at fixed kh, while FEM's grows with k until it saturates near 100%. A
  factor of 2.5 lies far outside the spread along the mesh condition.
sweep:
  order: [1, 2, 3]
  k: [24, 60, 150, 360]
  kh: p
checks:
  - {bound: rel_h1, of: spread, min: 2.5}
  - {bound: rel_h1_interp, of: spread, max: 1.15}
