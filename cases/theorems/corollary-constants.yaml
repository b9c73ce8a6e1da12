format: 2
name: corollary-constants
title: C1 and C2 of the corollaries, fitted and then tried at higher k and on finer meshes
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The two parts of the error are nearly orthogonal, so their squares add; the corollaries' plain sum
  is then an upper bound with the same constants. A plane wave keeps its shape as k grows. The
  constants are fitted on the coarser kh at the four lower k. They must predict the finer kh, which
  tests the powers of kh, and the highest k, which tests the power of k. CIP-FEM has the top penalty
  c_p/2, and so half as much pollution again. The phase error's next term, about (kh)^2/4p of it, is
  worth up to 8% in H1, and 13% in L2, where pollution is all of the error.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: [2, 6, 18, 36, 64], 2: [3, 9, 27, 90, 210], 3: [6, 18, 54, 180, 420]}
  kh: {by: order, 1: [0.16, 0.26], 2: [0.55, 0.85], 3: [1.2, 1.8]}
  angle: 10
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/24, 2: "0,1/1440", 3: "0,0,1/201600"}
checks:
  - fit: rel_h1
    terms: [kh^p, k * kh^(2*p)]
    sum: squares
    train: &coarse
      k: {by: order, 1: [1, 36], 2: [1, 90], 3: [1, 180]}
      kh: {by: order, 1: [0.22, 1], 2: [0.7, 1], 3: [1.5, 2]}
    tolerance: 0.08
    where: {method: fem}
    claims: [corollary-5.1]
  - fit: rel_h1
    terms: [kh^p, k * kh^(2*p)]
    sum: squares
    train: *coarse
    tolerance: 0.08
    where: {method: cip}
    claims: [corollary-6.1]
  - fit: rel_l2
    terms: [kh^(p + 1), k * kh^(2*p)]
    sum: squares
    train: *coarse
    tolerance: 0.13
    where: {method: fem}
    claims: [corollary-5.1]
  - fit: rel_l2
    terms: [kh^(p + 1), k * kh^(2*p)]
    sum: squares
    train: *coarse
    tolerance: 0.13
    where: {method: cip}
    claims: [corollary-6.1]
