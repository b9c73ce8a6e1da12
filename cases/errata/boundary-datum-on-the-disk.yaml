format: 2
name: boundary-datum-on-the-disk
title: The corrected solution has g = 0 on the unit circle and sphere
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  g is taken on the discrete boundary, which for straight cells is within O(h^2) of the true one, so
  it must vanish at order 2. On these coarse meshes the next term is worth 0.2.
sweep:
  domain: [disk, ball]
  order: 1
  k: 3
  cells: [4, 6, 8]
checks:
  - {rate: norm_g, versus: h, expect: 2, tolerance: 0.2, erratum: exact-solution}
