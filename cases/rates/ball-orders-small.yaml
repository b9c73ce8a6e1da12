format: 1
name: ball-orders-small
title: Orders on the ball, on the coarsest meshes
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  Two cells across the central block is as coarse as the ball can be, and its cells are far from
  their limiting shapes. The tolerance of 0.4 still tells an order from its neighbours;
  ball-orders has finer meshes and is stricter.
sweep:
  domain: ball
  method: [fem, cip]
  order: [1, 2]
  k: 2
  cells: {by: order, 1: [4, 6, 8], 2: [2, 4, 6]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.02, 2: "0.002,0.0001", 3: "0.0005,0.00001,0.0000001"}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.4
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.4
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.4
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.4
    where: {method: cip}
    claims: [corollary-6.1]
