format: 2
name: square-orders
title: Orders p and p + 1 on the square
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  At k = 5 the pollution is negligible. FEM's next term is smaller by (kh)^2. CIP-FEM's is smaller by
  h only, since the boundary has no penalty, and moves a slope by up to 2h; it is largest for p = 1.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: 5
  cells: {by: order, 1: [32, 48, 64, 96, 128], 2: [16, 24, 32, 48, 64], 3: [16, 24, 32, 48, 64]}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.05
    law: order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.05
    law: order
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.05
    law: l2-order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.05
    law: l2-order
    where: {method: cip}
    claims: [corollary-6.1]
