format: 2
name: ball-pollution-small
title: Pollution on the ball, for a plane wave and linear elements
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The ball is only one to three wavelengths across here, too few for the Bessel solution to settle; a
  plane wave keeps its shape. The terms that do not grow still count, so this can show growth at about
  the first power, and no more.
sweep:
  domain: ball
  method: [fem, cip]
  exact: plane
  order: 1
  k: [3, 4.5, 6]
  kh: 0.75
  direction: 1,2,2
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04}
checks:
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.45
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.45
    where: {method: cip}
    claims: [corollary-6.1]
