format: 2
name: fem-pollution-grows-like-k
title: FEM's pollution grows like k, and CIP-FEM's does not
claims: [corollary-5.1, remark-6.1b]
suites: [gate, paper, nightly]
description: >-
  Each kh keeps the pollution well below saturation at k = 200. Dividing by (kh)^2p takes out the rounding of kh to
  whole cells. The solution's two terms shift their weights with k, which adds about 0.1 to the slope. CIP-FEM is left
  with a term that does not depend on k, so its share of FEM's pollution falls like 1/k.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: [50, 70, 100, 140, 200]
  kh: {by: order, 1: 0.5, 2: 1.25, 3: 2.5}
checks:
  - rate: rel_h1_pollution / kh^(2*p)
    versus: k
    expect: 1
    tolerance: 0.15
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - title: The tuned penalties leave the pollution flat in k
    rate: rel_h1_pollution
    versus: k
    expect: 0
    tolerance: 0.15
    where: {method: cip}
    claims: [remark-6.1b]
  - title: At k = 200 they leave under a fifth of FEM's pollution
    ratio: rel_h1_pollution
    between: {method: [cip, fem]}
    window: {k: [200, 200]}
    max: 0.2
    claims: [remark-6.1b]
