format: 2
name: fem-pollution-order-in-h
title: FEM's pollution has order 2p in h
claims: [corollary-5.1, remark-5.1a]
suites: [gate, paper, nightly]
description: >-
  At k = 100 the window lies between saturation and the terms of order p + 1. The phase error's own
  next term, smaller by (kh)^2/p, lowers the slope by up to 0.08 p. The pollution is the phase error
  gathered along a path: their quotient is a length, which on the unit square lies between 0.1 and 1.
sweep:
  order: [1, 2, 3]
  k: 100
  cells: {by: order, 1: [200, 250, 320, 400], 2: [71, 90, 112, 141], 3: [47, 59, 75, 94]}
checks:
  - rate: rel_h1_pollution
    versus: h
    expect: 2*p
    tolerance: 0.08*p
    law: h1-pollution-in-h
    claims: [corollary-5.1]
  - rate: rel_l2_pollution
    versus: h
    expect: 2*p
    tolerance: 0.08*p
    law: pollution-in-h
    claims: [corollary-5.1]
  - title: The pollution is a fixed multiple of the phase error
    bound: rel_h1_pollution / (k * phase_error)
    of: spread
    max: 1.1
    claims: [remark-5.1a]
  - title: That multiple is a length within the square
    bound: rel_h1_pollution / (k * phase_error)
    of: max
    min: 0.1
    max: 1
    claims: [remark-5.1a]
