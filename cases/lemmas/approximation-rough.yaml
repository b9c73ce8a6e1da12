format: 1
name: approximation-rough
title: Interpolation and projections of a function of limited smoothness
claims: [lemma-3.3, lemma-3.5, lemma-3.6, lemma-6.1, lemma-6.4]
suites: [gate, paper, nightly]
description: >-
  r^a lies in H^s for s < a + 1 only, so the H1 order is min(a, p). The corner's error is
  self-similar, and the smooth remainder moves a slope by under 0.1.
sweep:
  method: cip
  exact: [r^0.5, r^1.5]
  order: [1, 2, 3]
  k: 1
  cells: {by: order, 1: [20, 28, 40], 2: [8, 12, 18], 3: [6, 9, 13]}
  gamma: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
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
