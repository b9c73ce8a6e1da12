format: 2
name: coercivity-on-the-disk
title: The negative penalties of the cases keep the form coercive on the disk
claims: [lemma-6.3]
suites: [gate, paper, nightly]
description: >-
  The threshold depends on the worst cell, and the cells beside the central block's corners are still
  flattening here. That moves the slopes by up to 0.2 for p = 1. For higher orders the threshold has
  not settled on these meshes, so the penalties in use are tried instead.
sweep:
  domain: disk
  method: cip
  order: [1, 2, 3]
  k: 1
  cells: {by: order, 1: [8, 10, 14, 18], 2: [4, 6, 8], 3: [2, 4, 6]}
  gamma: {by: order, 1: -0.03, 2: "-0.012,-0.0002", 3: "-0.008,-1e-5,-3e-8"}
checks:
  - {rate: -gamma0, versus: h, expect: 0, tolerance: 0.2, where: {order: 1}}
  - {bound: coercivity, of: min, min: 0.3}
