format: 2
name: square-high-orders
title: Orders 4 to 6 on the square
claims: [corollary-5.1, corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The meshes keep the errors between 1e-2 and 1e-10. With kh up to 2.5 the next term can move a
  slope by 0.2.
sweep:
  method: [fem, cip-top]
  order: [4, 5, 6]
  k: 20
  cells: [8, 12, 20, 32]
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.2}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.2}
