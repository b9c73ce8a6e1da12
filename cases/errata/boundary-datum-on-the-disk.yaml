format: 1
name: boundary-datum-on-the-disk
title: The corrected solution has g = 0 on the unit circle and sphere
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  g is taken on the discrete boundary, which is within h^(p+1) of the true one, and within h^(p+2)
  on average for even p. So it must vanish at order 2 for linear cells.
sweep:
  domain: [disk, ball]
  order: 1
  k: 3
  cells: [4, 6, 8]
checks:
  - {rate: norm_g, versus: h, expect: 2, tolerance: 0.2, erratum: exact-solution}
