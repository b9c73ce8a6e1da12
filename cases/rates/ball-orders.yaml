format: 2
name: ball-orders
title: Orders on the ball, with curved tetrahedra
claims: [corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: >-
  The cell shapes settle as O(h), and on these meshes that moves a slope by up to 0.2.
sweep:
  domain: ball
  method: [fem, cip]
  order: [1, 2, 3]
  k: 2
  cells: {by: order, 1: [10, 14, 16, 20], 2: [6, 8, 10, 12], 3: [4, 6, 8]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.2
    law: order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.2
    law: order
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.2
    law: l2-order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.2
    law: l2-order
    where: {method: cip}
    claims: [corollary-6.1]
