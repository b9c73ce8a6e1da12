format: 2
name: perturbed-pollution-small
title: Pollution on perturbed triangles
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: As disk-pollution-small, on a mesh with no structure to help it.
sweep:
  cell: tri
  method: [fem, cip]
  order: [1, 2]
  perturb: 0.25
  k: {by: order, 1: [10, 13, 17, 22], 2: [20, 26, 34, 45]}
  kh: {by: order, 1: 0.5, 2: 1.2}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003"}
checks:
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    where: {method: cip}
    claims: [corollary-6.1]
