format: 2
name: approximation-smooth
title: Interpolation and projections of a smooth function
claims: [lemma-3.3, lemma-3.5, lemma-3.6, lemma-6.1, lemma-6.4]
suites: [gate, paper, nightly]
description: >-
  With kh at most 0.5 the next term moves a slope by under 0.1. The jumps may fall faster than the lemma
  says, as they do on the square for even p, so they are judged on the disk.
sweep:
  domain: [square, disk]
  method: cip
  order: [1, 2, 3]
  k: 3
  cells:
    by: domain
    square: [10, 14, 18, 24]
    disk: {by: order, 1: [12, 16, 20, 24], 2: [10, 12, 16, 20], 3: [6, 8, 10, 12]}
  gamma:
    by: domain
    square: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
    disk: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - {rate: rel_h1_interp, versus: h, expect: p, tolerance: 0.1, claims: [lemma-3.3]}
  - {rate: rel_l2_interp, versus: h, expect: p + 1, tolerance: 0.1, claims: [lemma-3.3]}
  - {rate: rel_h1_best, versus: h, expect: p, tolerance: 0.1, claims: [lemma-3.5]}
  - {rate: rel_l2_best / rel_h1_best, versus: h, expect: 1, tolerance: 0.1, claims: [lemma-3.5]}
  - {rate: rel_l2_l2proj, versus: h, expect: p + 1, tolerance: 0.1, claims: [lemma-3.6]}
  - {rate: rel_energy_interp, versus: h, expect: p, tolerance: 0.1, claims: [lemma-6.1]}
  - {rate: rel_jump_interp, versus: h, expect: p, tolerance: 0.15, where: {domain: disk}, claims: [lemma-6.1]}
  - rate: rel_energy_cipproj / rel_energy_optimal
    versus: h
    expect: 0
    tolerance: 0.1
    claims: [lemma-6.4]
  - rate: rel_l2_cipproj / rel_energy_optimal
    versus: h
    expect: 1
    tolerance: 0.1
    claims: [lemma-6.4]
