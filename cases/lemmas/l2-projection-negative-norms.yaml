format: 2
name: l2-projection-negative-norms
title: The L2 projection in negative norms
claims: [lemma-3.6]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. Order 2p + 2 reaches rounding quickly, so the meshes are coarse, with kh up to 1.6,
  and the next term can move a slope by 0.3.
sweep:
  domain: [square, disk]
  order: {by: domain, square: [1, 2, 3], disk: [1, 2]}
  sobolev: {from: -p - 1, to: -1}
  k: {by: domain, square: 8, disk: 5}
  cells:
    by: domain
    square: {by: order, 1: [8, 11, 14, 18], 2: [8, 11, 14, 18], 3: [5, 6, 7, 9]}
    disk: {by: order, 1: [8, 10, 12, 16], 2: [6, 8, 10]}
checks:
  - {rate: rel_hs_l2proj / rel_l2_l2proj, versus: h, expect: -sobolev, tolerance: 0.3}
