format: 2
name: mesh-condition-zhu-wu
title: Along k(kh)^(p+1) = constant
claims: [remark-5.1c]
suites: [gate, paper, nightly]
description: >-
  The pollution scales like k^((1-p)/(p+1)): it stays put for p = 1, where this is the paper's own
  condition, and falls for p > 1. The solution's shape and the phase error's next term add up to 0.25. Whole cells
  leave a mesh a little off the condition, so the pollution is divided by what that changes in (kh)^2p.
sweep:
  order: [1, 2, 3]
  k: {by: order, 1: [20, 32, 50, 80], 2: [50, 80, 126, 200], 3: [75, 120, 190, 300]}
  kh: {by: order, 1: (8/k)^(1/2), 2: (200/k)^(1/3), 3: (3000/k)^(1/4)}
checks:
  - {rate: rel_h1_pollution / (k * kh^(p + 1))^(2*p/(p + 1)), versus: k, expect: (1 - p)/(p + 1), tolerance: 0.25}
