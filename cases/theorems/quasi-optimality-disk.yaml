format: 1
name: quasi-optimality-disk
title: The theorems' ratios on the disk
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [paper, nightly]
description: >-
  As quasi-optimality, in the theorems' own setting of curved triangles. At these lower k the factor
  h + (kh)^p itself adds up to 0.05 to a slope, so a plane wave is used, whose shape adds nothing.
sweep:
  domain: disk
  method: [fem, cip]
  exact: plane
  angle: 30
  order: [1, 2, 3]
  k: {by: order, 1: [14, 20, 28], 2: [30, 45, 68], 3: [45, 68, 100]}
  kh: {by: order, 1: (3/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.02, 2: "0.002,0.0001", 3: "0.0005,0.00001,0.0000001"}
checks:
  - title: FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.15
    where: {method: fem}
    claims: [theorem-5.1]
  - title: FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.15
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's energy error over its bound
    rate: rel_energy / (rel_energy_optimal * (1 + k * kh^p))
    versus: k
    max: 0.15
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: CIP-FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.15
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
