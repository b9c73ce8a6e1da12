format: 1
name: discrete-norms-of-the-pollution
title: The proof's bound on higher discrete norms
claims: [remark-5.1d]
suites: [gate, paper, nightly]
description: >-
  sobolev is m. The quantity is the left side over the right of the bound in step 2 of the proof of
  Theorem 5.1. It must not grow under refinement; a missing power of h would show as a slope of -1.
sweep:
  order: [1, 2, 3]
  sobolev: {from: 1, to: p}
  k: 10
  cells: {by: order, 1: [10, 14, 20], 2: [5, 7, 10], 3: [4, 5, 7]}
checks:
  - rate: discrete_norm_pollution / (k^sobolev * rel_l2_pollution + h^(1 - sobolev) * rel_energy_best * norm_energy / norm_l2)
    title: The discrete norm over its bound
    versus: h
    min: -0.1
