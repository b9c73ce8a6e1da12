format: 2
name: ball-pollution
title: Pollution on the ball, from its wedge of symmetry
claims: [corollary-5.1, corollary-6.1]
suites: [nightly]
description: >-
  The tolerance is that of disk-pollution-small. For FEM the wedge is the ball; CIP-FEM lacks the penalties on its
  three planes. The pollution ripples in k, by 2% at kh = 1.75 and by 10% at 2.5. The likely cause is Bragg reflection
  from the layers of cells, which are 1.2 h thick. So kh stays at or below 1.75. For p = 2 it ripples by 6% even so, and
  more points average that out. With penalties, P_h u - u_h also holds the distance between the two elliptic
  projections. That does not grow, and is a third of its square at p = 3 and k = 28. So CIP-FEM's error is measured
  beyond that of its own projection.
sweep:
  domain: wedge
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [12, 18, 24], 2: [30, 36, 39, 42, 48, 54, 60, 72], 3: [28, 35, 45.5, 56]}
  cells: {by: order, 1: 2*ceil(k), 2: 2*ceil(k/3), 3: 2*ceil(k/3.5)}  # even, for kh = 0.5, 1.5 and 1.75
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: sqrt(rel_h1^2 - rel_h1_cipproj^2) / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: cip}
    claims: [corollary-6.1]
