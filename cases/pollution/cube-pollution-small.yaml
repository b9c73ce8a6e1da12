format: 2
name: cube-pollution-small
title: Pollution on the cube
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  CIP-FEM has the top penalty +c_p, which doubles FEM's phase error. At these low k the terms that do
  not grow still count, and 0.25 allows for them.
sweep:
  domain: cube
  method: [fem, cip]
  order: [1, 2]
  k: {by: order, 1: [12, 15, 21, 27], 2: [24, 30, 36, 45]}
  kh: {by: order, 1: 0.75, 2: 1.5}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
checks:
  - rate: rel_h1_pollution / kh^(2*p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / kh^(2*p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: cip}
    claims: [corollary-6.1]
