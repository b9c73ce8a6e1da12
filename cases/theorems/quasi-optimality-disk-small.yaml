format: 2
name: quasi-optimality-disk-small
title: The theorems' ratios on the disk, at low k
claims: [theorem-5.1, theorem-6.1, remark-6.1a, corollary-5.2, corollary-6.2]
suites: [gate, nightly]
description: >-
  As quasi-optimality-disk, with the negative penalties. At these low k the phase error and the term h add
  up to 0.25 to the L2 ratio's slope.
sweep:
  domain: disk
  method: [fem, cip]
  exact: plane
  order: [1, 2]
  k: {by: order, 1: [6, 8.5, 12, 17], 2: [10, 15, 22, 33]}
  kh: {by: order, 1: (3/k)^(1/2), 2: (100/k)^(1/4)}
  angle: 30
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: -0.03, 2: "-0.012,-0.0002"}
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
