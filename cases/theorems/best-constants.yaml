format: 2
name: best-constants
title: The theorems' best constants over all solutions, along k(kh)^2p = constant
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [paper, nightly]
description: >-
  Each bound has two terms. This case tests those that grow with k, and best-constants-in-h the others. The error's
  best and discrete parts are orthogonal, so the latter is the root of quasi_optimality^2 - 1. A slope of 0 shows that
  a term holds and is attained. As kh falls, the best error of a wave nears its leading term, which moves a slope by
  up to 0.2. kh stays below pi, where cubic elements have a stop band that the worst wave finds, and is large enough
  for (kh)^p to outweigh the term in h. The top penalty is c_p/2 or -c_p/2: a more negative one adds a large constant
  to the energy's factor, which hides its growth at these k.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [10, 14, 20, 28], 2: [18, 26, 38, 54], 3: [34, 45, 59, 76]}
  kh: {by: order, 1: (10/k)^(1/2), 2: (500/k)^(1/4), 3: (16000/k)^(1/6)}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: [1/24, -1/24], 2: ["0,1/1440", "0,-1/1440"], 3: ["0,0,1/201600", "0,0,-1/201600"]}
checks:
  - title: FEM's worst energy error, beyond the best, over k(kh)^p
    rate: &energy sqrt(quasi_optimality^2 - 1) / (k * kh^p)
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst energy error, beyond the best, over k(kh)^p
    rate: *energy
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's worst L2 error over (kh)^p
    rate: &l2 duality_constant / kh^p
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst L2 error over (kh)^p
    rate: *l2
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
