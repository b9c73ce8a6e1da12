format: 1
name: quasi-optimality
title: The theorems' ratios along k(kh)^2p = constant
claims: [theorem-5.1, theorem-6.1, remark-6.1a, remark-5.1b, corollary-5.2, corollary-6.2, remark-5.2a]
suites: [gate, paper, nightly]
description: >-
  The constant gives FEM 4 to 15% of pollution. CIP-FEM has the top penalty +c_p, which doubles that
  and so tries the bound harder than the tuned penalties would. A ratio must not grow; the solution's
  shape adds 0.1 to a slope, while a factor that is too weak by (kh)^p would add 0.5.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [20, 40, 80], 2: [40, 80, 160], 3: [60, 120, 240]}
  kh: {by: order, 1: (8/k)^(1/2), 2: (400/k)^(1/4), 3: (40000/k)^(1/6)}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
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
  - title: The error stays put along the condition
    bound: rel_h1
    where: {method: fem}
    of: spread
    max: 1.6
    claims: [remark-5.1b]
  - title: FEM's energy over the data
    rate: norm_energy_discrete / (norm_f + norm_g)
    versus: k
    max: 0.15
    where: {method: fem}
    claims: [corollary-5.2]
  - title: CIP-FEM's energy over the data
    rate: norm_energy_discrete / (norm_f + norm_g)
    versus: k
    max: 0.15
    where: {method: cip}
    claims: [corollary-6.2]
  - title: FEM's energy is the exact solution's, within the error
    bound: norm_energy_discrete / norm_energy
    where: {method: fem}
    expect: 1
    tolerance: 0.15
    claims: [remark-5.2a]
