format: 2
name: discrete-negative-norms
title: Discrete and true negative norms, over all discrete functions
claims: [lemma-4.2, lemma-6.6]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. The two norms of a function differ by at most the gap times its L2 norm, so a gap of
  order j gives the lemma with its first and last terms alone. Its order is that of the lemma exactly,
  and the mass matrix's term moves it by up to 0.2. The best constant itself is attained by the
  constant function, and must settle.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  sobolev: {from: -p - 1, to: -1}
  k: 1
  cells: {by: order, 1: [5, 6, 8, 10], 2: [3, 4, 5, 6], 3: [3, 4, 5]}
  gamma: {by: method, fem: null, cip: {by: order, 1: -0.1, 2: "-0.005,-0.002", 3: "-1e-4,-5e-5,-1e-5"}}
checks:
  - rate: negative_norm_gap
    versus: h
    expect: -sobolev
    tolerance: 0.2
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_gap
    versus: h
    expect: -sobolev
    tolerance: 0.2
    where: {method: cip}
    claims: [lemma-6.6]
  - rate: negative_norm_constant
    versus: h
    expect: 0
    tolerance: 0.1
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_constant
    versus: h
    expect: 0
    tolerance: 0.1
    where: {method: cip}
    claims: [lemma-6.6]
