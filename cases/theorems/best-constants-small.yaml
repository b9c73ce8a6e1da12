format: 2
name: best-constants-small
title: The theorems' best constants over all solutions, at low k
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [gate, nightly]
description: >-
  As best-constants, with the positive penalties. The square is only a few wavelengths across, and its few modes make
  the constants ripple, so 0.25 stands for 0.2.
sweep:
  method: [fem, cip]
  order: [1, 2]
  k: {by: order, 1: [8, 11, 14, 19], 2: [14, 19, 26, 35]}
  kh: {by: order, 1: (10/k)^(1/2), 2: (500/k)^(1/4)}
  gamma: {by: method, fem: null, cip: {by: order, 1: 1/24, 2: "0,1/1440"}}
checks:
  - title: FEM's worst energy error, beyond the best, over k(kh)^p
    rate: &energy sqrt(quasi_optimality^2 - 1) / (k * kh^p)
    versus: k
    expect: 0
    tolerance: 0.25
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst energy error, beyond the best, over k(kh)^p
    rate: *energy
    versus: k
    expect: 0
    tolerance: 0.25
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's worst L2 error over (kh)^p
    rate: &l2 duality_constant / kh^p
    versus: k
    expect: 0
    tolerance: 0.25
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst L2 error over (kh)^p
    rate: *l2
    versus: k
    expect: 0
    tolerance: 0.25
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
