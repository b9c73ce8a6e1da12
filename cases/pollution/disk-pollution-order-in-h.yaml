format: 2
name: disk-pollution-order-in-h
title: The pollution's order in h on the disk
claims: [corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: >-
  As cip-pollution-order-in-h, with penalties of both signs. The largest cells are twice as wide as h,
  so the meshes are finer than on the square.
sweep:
  domain: disk
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: 12, 2: 30, 3: 60}
  cells: {by: order, 1: [48, 60, 76, 96], 2: [34, 40, 48, 58, 70], 3: [46, 52, 60, 68]}
  angle: 30
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [0.04, -0.03]
      2: ["0.015,0.0003", "-0.012,-0.0002"]
      3: ["0.01,3e-5,5e-7", "-0.008,-1e-5,-3e-8"]
checks:
  - rate: rel_l2_pollution
    versus: h
    expect: 2*p
    tolerance: 0.08*p
    law: pollution-in-h
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_l2_pollution
    versus: h
    expect: 2*p
    tolerance: 0.08*p
    law: pollution-in-h
    where: {method: cip}
    claims: [corollary-6.1]
