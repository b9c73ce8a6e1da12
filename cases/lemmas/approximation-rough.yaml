format: 2
name: approximation-rough
title: Interpolation and projections of a function of limited smoothness
claims: [lemma-3.3, lemma-3.5, lemma-3.6, lemma-6.1, lemma-6.4]
suites: [gate, paper, nightly]
description: >-
  r^a lies in H^s for s < a + 1 only, so the H1 order is min(a, p). The error at the origin is
  self-similar, and the smooth remainder moves a slope by under 0.1. On the disk's coarser
  cells that holds for the rougher function only.
sweep:
  domain: [square, disk]
  method: cip
  exact: {by: domain, square: [r^0.5, r^1.5], disk: r^0.5}
  order: [1, 2, 3]
  k: 1
  cells:
    by: domain
    square: {by: order, 1: [20, 26, 32, 40], 2: [8, 11, 14, 18], 3: [6, 8, 10, 13]}
    disk: {by: order, 1: [12, 16, 20, 26], 2: [4, 6, 8, 10], 3: [4, 6, 8]}
  gamma:
    by: domain
    square: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
    disk: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1_interp
    versus: h
    expect: &order {by: exact, r^0.5: 0.5, r^1.5: "min(p, 1.5)"}
    tolerance: 0.1
    claims: [lemma-3.3]
  - {rate: rel_l2_interp / h, versus: h, expect: *order, tolerance: 0.1, claims: [lemma-3.3]}
  - {rate: rel_l2_best / h, versus: h, expect: *order, tolerance: 0.1, claims: [lemma-3.5]}
  - {rate: rel_l2_l2proj / h, versus: h, expect: *order, tolerance: 0.1, claims: [lemma-3.6]}
  - {rate: rel_energy_interp, versus: h, expect: *order, tolerance: 0.1, claims: [lemma-6.1]}
  - {rate: rel_l2_cipproj / h, versus: h, expect: *order, tolerance: 0.1, claims: [lemma-6.4]}
