format: 2
name: rough-data
title: Approximation of a solution whose source is barely in L2
claims: [lemma-3.4, lemma-6.2]
suites: [gate, paper, nightly]
description: >-
  The source of r^a is in L2 only for a > 1. At k = 1 and p > 1 the bound's term h^2 is the larger one, and the error
  is of order a + 1. So the left side over the right has the order a - 1, and h^2 cannot give way to h^2.5. The
  tolerance is that of approximation-rough.
sweep:
  domain: [square, disk]
  method: cip
  exact: r^1.2
  order: [2, 3]
  k: 1
  cells: {by: domain, square: [8, 12, 18], disk: [8, 12, 16]}
  gamma:
    by: domain
    square: {by: order, 2: "0,1/720", 3: "0,0,1/100800"}
    disk: {by: order, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - title: The interpolation error over h^2 and the data
    rate: (rel_l2_interp * norm_l2 * (1/h + k) + rel_h1_interp * norm_h1) / (h * (norm_f + norm_g))
    versus: h
    expect: 0.2
    tolerance: 0.1
    claims: [lemma-3.4]
  - title: The same with jumps
    rate: (rel_l2_interp * norm_l2 / h + rel_energy_interp * norm_energy) / (h * (norm_f + norm_g))
    versus: h
    expect: 0.2
    tolerance: 0.1
    claims: [lemma-6.2]
