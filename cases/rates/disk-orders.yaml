format: 2
name: disk-orders
title: Orders on the disk, with curved triangles and quadrilaterals
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The theorems' own setting: isoparametric cells and real penalties, of both signs and as large as the
  form's own terms. The cells differ in size, and the shapes settle only as O(h), so a slope may be
  off by 0.15. A wrong derivative on curved cells costs at least half an order.
sweep:
  domain: disk
  cell: [tri, quad]
  method: [fem, cip]
  order: [1, 2, 3]
  k: 4
  cells: {by: order, 1: [12, 16, 20, 26], 2: [8, 10, 12, 16], 3: [6, 8, 10, 14]}
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [0.04, -0.03]
      2: ["0.015,0.0003", "-0.012,-0.0002"]
      3: ["0.01,3e-5,5e-7", "-0.008,-1e-5,-3e-8"]
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.15
    law: order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.15
    law: order
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.15
    law: l2-order
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.15
    law: l2-order
    where: {method: cip}
    claims: [corollary-6.1]
