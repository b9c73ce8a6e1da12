format: 1
name: disk-orders
title: Orders on the disk, with curved triangles and quadrilaterals
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The theorems' own setting: isoparametric cells and real penalties. The cells differ in size, and
  the shapes settle only as O(h), so a slope may be off by 0.15. A wrong derivative on curved cells
  costs at least half an order.
sweep:
  domain: disk
  cell: [tri, quad]
  method: [fem, cip]
  order: [1, 2, 3]
  k: 4
  cells: [8, 12, 18]
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.02, 2: "0.002,0.0001", 3: "0.0005,0.00001,0.0000001"}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.15
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.15
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.15
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.15
    where: {method: cip}
    claims: [corollary-6.1]
