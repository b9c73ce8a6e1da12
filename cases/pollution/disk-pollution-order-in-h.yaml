format: 1
name: disk-pollution-order-in-h
title: The pollution's order in h on the disk
claims: [corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: >-
  The largest cells are twice as wide as h, so the next term of the phase error weighs more than on
  the square: 0.15 p allows for it, and still tells 2p from p + 1 for p > 1.
sweep:
  domain: disk
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: 20, 2: 60, 3: 90}
  cells: {by: order, 1: [60, 80, 110], 2: [50, 60, 76], 3: [36, 44, 54]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.02, 2: "0.002,0.0001", 3: "0.0005,0.00001,0.0000001"}
checks:
  - rate: rel_h1_pollution
    versus: h
    expect: 2*p
    tolerance: 0.15*p
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution
    versus: h
    expect: 2*p
    tolerance: 0.15*p
    where: {method: cip}
    claims: [corollary-6.1]
