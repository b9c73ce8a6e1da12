format: 2
name: phase-error-orders
title: The phase error of FEM and of cip-top
claims: [remark-5.1a, remark-6.1b]
suites: [gate, paper, nightly]
description: >-
  On one cell k is kh. The relative phase error is (c_p/2)(kh)^2p to leading order, and the next term
  is smaller by about (kh)^2/4p, which is at most 10% here. cip-top cancels the leading term; for
  p = 6 what it leaves is at rounding before its order shows.
sweep:
  method: [fem, cip-top]
  order: {by: method, fem: {from: 1, to: 6}, cip-top: {from: 1, to: 5}}
  k: {from: p/5, to: p/3.5, count: 5}
  cells: 1
checks:
  - rate: phase_error
    versus: k
    toward: zero
    expect: 2*p
    tolerance: 0.2
    where: {method: fem}
    claims: [remark-5.1a]
  - title: FEM's phase error over its leading term
    bound: phase_error / (k^(2*p) * (factorial(p) / factorial(2*p))^2 / (4*p + 2))
    where: {method: fem}
    min: 0.85
    max: 1
    claims: [remark-5.1a]
  - rate: phase_error
    versus: k
    toward: zero
    expect: 2*p + 2
    tolerance: 0.2
    where: {method: cip-top}
    claims: [remark-6.1b]
