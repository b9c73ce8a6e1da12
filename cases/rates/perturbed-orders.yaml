format: 2
name: perturbed-orders
title: Orders on randomly perturbed meshes
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  Each mesh is perturbed on its own, so no order comes from symmetry. The error is a sum over hundreds
  of random cells and scatters by a few percent, and the fixed boundary vertices are a share O(h) of
  all; together that is 0.1 in a slope.
sweep:
  cell: [tri, quad]
  method: [fem, cip]
  order: [1, 2, 3]
  perturb: 0.25
  k: 5
  cells: {by: order, 1: [20, 26, 34, 44], 2: [14, 18, 23, 30], 3: [14, 18, 23, 30]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.1
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1
    versus: h
    expect: p
    tolerance: 0.1
    where: {method: cip}
    claims: [corollary-6.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.1
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2
    versus: h
    expect: p + 1
    tolerance: 0.1
    where: {method: cip}
    claims: [corollary-6.1]
