format: 2
name: quasi-optimality-disk
title: The theorems' ratios on the disk
claims: [theorem-5.1, theorem-6.1, remark-6.1a, corollary-5.2, corollary-6.2]
suites: [paper, nightly]
description: >-
  As quasi-optimality, in the theorems' own setting of curved triangles. The penalties have both
  signs, and keep the form coercive. The negative ones remove much of the pollution, so the energy
  ratio falls more with them.
sweep:
  domain: disk
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: [12, 17, 24, 34], 2: [24, 35, 50, 72], 3: [36, 50, 72, 100]}
  kh: {by: order, 1: (3/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
  angle: 30
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [0.04, -0.03]
      2: ["0.015,0.0003", "-0.012,-0.0002"]
      3: ["0.01,3e-5,5e-7", "-0.006,-1e-5,-3e-8"]
checks:
  - title: FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.1
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.1
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.2
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.2
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's energy over the data
    rate: norm_energy_discrete / (norm_f + norm_g)
    versus: k
    expect: 0
    tolerance: 0.1
    where: {method: fem}
    claims: [corollary-5.2]
  - title: CIP-FEM's energy over the data
    rate: norm_energy_discrete / (norm_f + norm_g)
    versus: k
    expect: 0
    tolerance: 0.1
    where: {method: cip}
    claims: [corollary-6.2]
