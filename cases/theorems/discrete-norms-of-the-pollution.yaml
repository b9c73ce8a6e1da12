format: 2
name: discrete-norms-of-the-pollution
title: The proof's bound on higher discrete norms
claims: [remark-5.1d]
suites: [gate, paper, nightly]
description: >-
  sobolev is m. The quantity is the left side over the right of the bound in step 2 of the proof of
  Theorem 5.1. At a fixed, large kh the pollution grows into a wave of number k, whose norm of order m
  is k^m times its L2 norm, so the ratio tends to 1. For m = 1 the projection's term starts as large
  as that, and for m = 3 the left side's boundary layer does.
sweep:
  exact: plane
  order: [1, 2, 3]
  sobolev: {from: 1, to: p}
  k: {by: order, 1: [15, 21, 30, 42], 2: [18, 24, 33, 45], 3: [20, 30, 40, 55]}
  kh: {by: order, 1: 1.5, 2: 3, 3: 5}
  angle: 10
checks:
  - title: The discrete norm over its bound
    bound: discrete_norm_pollution / (k^sobolev * rel_l2_pollution + h^(1 - sobolev) * rel_energy_best * norm_energy / norm_l2)
    min: {by: sobolev, 1: 0.45, 2: 0.9, 3: 1}
    max: {by: sobolev, 1: 1, 2: 1.1, 3: 2.2}
