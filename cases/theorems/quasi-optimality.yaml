format: 2
name: quasi-optimality
title: The theorems' ratios along k(kh)^2p = constant
claims: [theorem-5.1, theorem-6.1, remark-6.1a, remark-5.1b, corollary-5.2, corollary-6.2, remark-5.2a]
suites: [gate, paper, nightly]
description: >-
  The constant gives FEM about 20% of pollution, which attains both bounds. CIP-FEM has the top
  penalty c_p/2, or a negative one that reverses the phase error and stays above Lemma 6.3's
  threshold. A ratio must not grow. As kh falls along the condition the phase error rises toward its
  leading term, which adds up to 0.15 to a slope; quasi-optimality-phase shows that this is all.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: [10, 18, 34, 64], 2: [24, 44, 80, 144], 3: [56, 84, 126, 190]}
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
    max: 0.15
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's L2 error over its bound
    rate: rel_l2 * norm_l2 / (rel_energy_optimal * norm_energy * (h + kh^p))
    versus: k
    max: 0.15
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: The error stays put along the condition
    bound: rel_h1
    where: {method: fem}
    of: spread
    max: 1.6
    claims: [remark-5.1b]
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
  - title: FEM's energy is the exact solution's, within the error
    bound: norm_energy_discrete / norm_energy
    where: {method: fem}
    expect: 1
    tolerance: 0.15
    claims: [remark-5.2a]
