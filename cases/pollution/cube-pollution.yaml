format: 2
name: cube-pollution
title: Pollution on the cube, with up to 8 million unknowns
claims: [corollary-5.1, corollary-6.1, remark-6.1b]
suites: [nightly]
description: >-
  As on the square. The tuned penalties leave a term that does not grow; in 3D it still falls a
  little at these k, so only growth is ruled out.
sweep:
  domain: cube
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [30, 48, 75], 2: [60, 90, 150], 3: [80, 115, 165]}
  kh: {by: order, 1: 0.6, 2: 1.5, 3: 2.5}
checks:
  - rate: rel_h1_pollution / kh^(2*p)
    versus: k
    expect: 1
    tolerance: 0.15
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution
    versus: k
    max: 0.15
    where: {method: cip}
    claims: [corollary-6.1, remark-6.1b]
  - ratio: rel_h1_pollution
    between: {method: [cip, fem]}
    of: min
    max: 0.25
    claims: [remark-6.1b]
