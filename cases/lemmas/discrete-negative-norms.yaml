format: 1
name: discrete-negative-norms
title: The best constants between discrete and true negative norms
claims: [lemma-4.2, lemma-6.6]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. The constant function attains 1 as h shrinks, from below by h^2/2, so the constant
  must settle: a missing power of h would show as a slope of -1.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  sobolev: {from: -p - 1, to: -1}
  k: 1
  cells: {by: order, 1: [5, 8, 12], 2: [4, 6, 8], 3: [4, 5, 6]}
  gamma: {by: method, fem: null, cip: {by: order, 1: -0.2, 2: "-0.015,-0.015", 3: "-2.5e-4,-2.5e-4,-2.5e-4"}}
checks:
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
