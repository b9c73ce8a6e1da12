format: 2
name: ball-pollution
title: Pollution on the ball, from its wedge of symmetry
claims: [corollary-5.1, corollary-6.1]
suites: [nightly]
description: >-
  The tolerance is that of disk-pollution-small. For FEM the wedge is the ball; CIP-FEM lacks the penalties on its
  three planes. For p = 3 the slope between neighbours swings from 0.6 to 1.3, so FEM spans a factor of 2 in k.
sweep:
  domain: wedge
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [12, 18, 24], 2: [30, 39, 48], 3: {by: method, fem: [50, 60, 70, 85, 100], cip: [50, 60, 70]}}
  kh: {by: order, 1: 0.5, 2: 1.5, 3: 2.5}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1_pollution / rel_h1_best
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / rel_h1_best
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: cip}
    claims: [corollary-6.1]
