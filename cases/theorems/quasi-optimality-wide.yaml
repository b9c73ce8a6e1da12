format: 2
name: quasi-optimality-wide
title: The theorems' ratios over a factor of 16 in k
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [paper, nightly]
description: >-
  As quasi-optimality, but far enough for the ratios to settle, so the limits are tighter.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: {from: 12, to: 192, factor: 2}, 2: {from: 30, to: 480, factor: 2}, 3: {from: 55, to: 880, factor: 2}}
  kh: {by: order, 1: (10/k)^(1/2), 2: (500/k)^(1/4), 3: (60000/k)^(1/6)}
  angle: 10
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [1/24, -1/6]
      2: ["0,1/1440", "0,-1/240"]
      3: ["0,0,1/201600", "0,0,-1/20160"]
checks:
  - title: FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.05
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.05
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.1
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.1
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
