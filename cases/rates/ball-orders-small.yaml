format: 2
name: ball-orders-small
title: Orders on the ball, on the coarsest meshes
claims: [corollary-5.1, corollary-6.1]
suites: [gate, nightly]
description: >-
  Two cells across the central block is as coarse as the ball can be. Its cells grow toward their
  limiting shapes, which lowers a slope by up to 0.4, and cannot raise it; ball-orders has finer
  meshes and is stricter.
sweep:
  domain: ball
  method: [fem, cip]
  order: [1, 2]
  k: 2
  cells: {by: order, 1: [4, 6, 8, 10], 2: [2, 4, 6]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003"}
checks:
  - {rate: rel_h1, versus: h, min: p - 0.4, max: p + 0.05, where: {method: fem}, claims: [corollary-5.1]}
  - {rate: rel_h1, versus: h, min: p - 0.4, max: p + 0.05, where: {method: cip}, claims: [corollary-6.1]}
  - {rate: rel_l2, versus: h, min: p + 0.6, max: p + 1.05, where: {method: fem}, claims: [corollary-5.1]}
  - {rate: rel_l2, versus: h, min: p + 0.6, max: p + 1.05, where: {method: cip}, claims: [corollary-6.1]}
