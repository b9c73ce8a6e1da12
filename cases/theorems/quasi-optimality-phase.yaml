format: 2
name: quasi-optimality-phase
title: The theorems' L2 ratio, without the phase error's own drift
claims: [theorem-5.1, theorem-6.1]
suites: [paper, nightly]
description: >-
  The last three points of quasi-optimality-wide, with the phase error's own approach to its leading term taken out of
  the L2 ratio. What is left is the best error's next term, worth 0.04. The first cubic point of that case lies beside
  the stop band at kh = pi, in which there is no phase error.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3]
  k: {by: order, 1: {from: 48, to: 192, factor: 2}, 2: {from: 120, to: 480, factor: 2}, 3: {from: 220, to: 880, factor: 2}}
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
  - title: FEM's L2 ratio rises only as the phase error nears its leading term
    rate: rel_l2 * norm_l2 * kh^p / (rel_energy_optimal * norm_energy * phase_error)
    versus: k
    max: 0.04
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's L2 ratio rises only as the phase error nears its leading term
    rate: rel_l2 * norm_l2 * kh^p / (rel_energy_optimal * norm_energy * phase_error)
    versus: k
    max: 0.04
    where: {method: cip}
    claims: [theorem-6.1]
