format: 2
name: cube-pollution-order-in-h
title: The pollution's order in h on the cube
claims: [corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: >-
  As cip-pollution-order-in-h. The meshes are coarser than on the square, so the positive penalty is
  c_p/4, and the phase error's next term moves a slope by up to 0.08 p.
sweep:
  domain: cube
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: 16, 2: 40, 3: 80}
  cells: {by: order, 1: [32, 40, 50, 64], 2: [32, 38, 44, 52], 3: [44, 48, 52, 58]}
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [1/48, -1/24]
      2: ["0,1/2880", "0,-1/1440"]
      3: ["0,0,1/403200", "0,0,-1/201600"]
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
