format: 1
name: corollary-constants
title: C1 and C2 of the corollaries, fitted and then tried at higher k
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The two parts of the error are nearly orthogonal, so their squares add; the corollaries' plain sum
  is then an upper bound with the same constants. A plane wave is used because its shape does not change
  with k, so the fit can reach down to the low k that determine C1. The constants are fitted at
  the four lowest k and tried at the two highest, where the pollution is still short of saturation. The terms of next order in kh, and the overlap of the two parts,
  are worth up to 12%.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: [3, 6, 12, 30, 60, 90], 2: [6, 12, 24, 70, 140, 200], 3: [9, 18, 36, 90, 140, 200]}
  kh: {by: order, 1: [0.3, 0.4], 2: [1, 1.4], 3: [2, 2.5]}
  angle: 30
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
checks:
  - fit: rel_h1
    terms: [kh^p, k * kh^(2*p)]
    sum: squares
    train: {k: {by: order, 1: [1, 30], 2: [1, 70], 3: [1, 90]}}
    tolerance: 0.12
    where: {method: fem}
    claims: [corollary-5.1]
  - fit: rel_l2
    terms: [kh^(p + 1), k * kh^(2*p)]
    sum: squares
    train: {k: {by: order, 1: [1, 30], 2: [1, 70], 3: [1, 90]}}
    tolerance: 0.12
    where: {method: fem}
    claims: [corollary-5.1]
  - fit: rel_h1
    terms: [kh^p, k * kh^(2*p)]
    sum: squares
    train: {k: {by: order, 1: [1, 30], 2: [1, 70], 3: [1, 90]}}
    tolerance: 0.12
    where: {method: cip}
    claims: [corollary-6.1]
  - fit: rel_l2
    terms: [kh^(p + 1), k * kh^(2*p)]
    sum: squares
    train: {k: {by: order, 1: [1, 30], 2: [1, 70], 3: [1, 90]}}
    tolerance: 0.12
    where: {method: cip}
    claims: [corollary-6.1]
