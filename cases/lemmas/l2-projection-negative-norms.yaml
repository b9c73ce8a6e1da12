format: 1
name: l2-projection-negative-norms
title: The L2 projection in negative norms
claims: [lemma-3.6]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. Order 2p + 2 reaches rounding quickly, so the meshes are coarse, with kh up to 1.6,
  and the next term can move a slope by 0.3.
sweep:
  order: [1, 2, 3]
  sobolev: {from: -p - 1, to: -1}
  k: 8
  cells: {by: order, 1: [8, 12, 18], 2: [8, 12, 18], 3: [5, 7, 9]}
checks:
  - {rate: rel_hs_l2proj / rel_l2_l2proj, versus: h, expect: -sobolev, tolerance: 0.3}
