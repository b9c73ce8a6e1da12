format: 2
name: quasi-optimality-cube
title: The theorems' ratios on the cube
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [paper, nightly]
description: >-
  As quasi-optimality. At these low k the phase error and the term h add up to 0.25 to the L2 ratio's
  slope, while the best error's share of the energy error falls. The jumps of cubic elements cost too
  much here.
sweep:
  domain: cube
  method: [fem, cip]
  exact: plane
  order: {by: method, fem: [1, 2, 3], cip: [1, 2]}
  k: {by: order, 1: [12, 16, 22, 30], 2: [22, 30, 40, 54], 3: [54, 72, 96, 128]}
  kh: {by: order, 1: (10/k)^(1/2), 2: (500/k)^(1/4), 3: (60000/k)^(1/6)}
  direction: 6,2,1
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [1/24, -1/6]
      2: ["0,1/1440", "0,-1/240"]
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
    max: 0.25
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.25
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
