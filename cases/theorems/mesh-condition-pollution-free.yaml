format: 2
name: mesh-condition-pollution-free
title: Along k(kh)^p = constant
claims: [remark-5.1c]
suites: [gate, paper, nightly]
description: >-
  Both terms of the error fall like 1/k, so the error is a fixed multiple of the best one. The solution's shape moves
  a slope by up to 0.15. The meshes have enough cells that rounding kh changes (kh)^2p by a tenth at most.
sweep:
  order: [1, 2, 3]
  k: {by: order, 1: [24, 36, 48, 64], 2: [48, 76, 120, 180], 3: [100, 150, 220, 320]}
  kh: {by: order, 1: 12/k, 2: (80/k)^(1/2), 3: (800/k)^(1/3)}
checks:
  - {rate: rel_h1, versus: k, expect: -1, tolerance: 0.15}
  - {bound: rel_h1 / rel_h1_best, of: spread, max: 1.15}
