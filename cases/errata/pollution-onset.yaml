format: 2
name: pollution-onset
title: Where FEM's pollution overtakes the best error
claims: [figure-2]
suites: [gate, paper, nightly]
description: >-
  The ratio crosses 1 between the two windows of each order. It is not monotone for p > 1, since
  kh = p holds exactly only when p divides k.
sweep:
  order: [1, 2, 3]
  k: {by: order, 1: {from: 8, to: 30}, 2: {from: 30, to: 54}, 3: {from: 42, to: 90, step: 3}}
  kh: p
checks:
  - title: The pollution is the smaller part up to k = 18, 40 and 75
    bound: rel_h1_pollution / rel_h1_best
    window: {k: {by: order, 1: [1, 18], 2: [1, 40], 3: [1, 75]}}
    max: 1
    erratum: pollution-onset
  - title: It is the larger part from k = 22, 46 and 81
    bound: rel_h1_pollution / rel_h1_best
    window: {k: {by: order, 1: [22, 90], 2: [46, 90], 3: [81, 90]}}
    min: 1
    erratum: pollution-onset
  - title: At k = 48 the cubic error is 1.16 times the interpolant's
    bound: rel_h1 / rel_h1_interp
    where: {order: 3, k: 48}
    expect: 1.16
    tolerance: 0.005
    erratum: pollution-onset
