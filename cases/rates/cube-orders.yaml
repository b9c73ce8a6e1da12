format: 2
name: cube-orders
title: Orders on the cube
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  As on the square, with meshes half as fine, so the tolerance is 0.1.
sweep:
  domain: cube
  method: [fem, cip]
  order: [1, 2, 3]
  k: 5
  cells: {by: order, 1: [16, 20, 24, 36], 2: [8, 10, 12, 18], 3: [8, 10, 12, 18]}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.1
    law: order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.1
    law: order
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.1
    law: l2-order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.1
    law: l2-order
    where: {method: cip}
    claims: [corollary-6.1]
