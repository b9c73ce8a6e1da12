format: 2
name: cost
title: Error against seconds, at k = 200
claims: [remark-6.1b]
suites: [paper, nightly]
figure: cost
description: >-
  Each point is timed five times, alone and on one core. The check is on the errors: on the same mesh
  the tuned penalties cost at most 5% where there is no pollution to remove.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: 200
  kh: {from: p, to: p/4, count: 5}
repeat: 5
checks:
  - {ratio: rel_h1, between: {method: [cip, fem]}, of: max, max: 1.05}
