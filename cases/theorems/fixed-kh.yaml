format: 2
name: fixed-kh
title: At fixed kh the error does not stay small
claims: [remark-5.1b, theorem-5.1]
suites: [gate, paper, nightly]
description: >-
  The best error is constant at fixed kh, while FEM's grows with k until it saturates near 100%. A
  factor of 2.5 lies far outside the spread along the mesh condition. Theorem 5.1's energy
  bound survives the loss of its hypothesis: its right side grows while the error cannot.
sweep:
  order: [1, 2, 3]
  k: [24, 60, 150, 360]
  kh: p
checks:
  - {bound: rel_h1, of: spread, min: 2.5, claims: [remark-5.1b]}
  - {bound: rel_h1_interp, of: spread, max: 1.15, claims: [remark-5.1b]}
  - title: Without the mesh condition the energy error is still under its bound
    bound: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    of: max
    max: 1
    claims: [theorem-5.1]
