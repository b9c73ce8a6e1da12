format: 2
name: sphere-orders
title: The orders for the sound-soft sphere
ledger: findings.yaml
claims: [orders]
suites: [paper, nightly]
description: >-
  As obstacle-orders; meshes in 3D are coarser, so 0.25 stands for 0.15.
sweep:
  domain: shell
  cell: hex
  exact: sound-soft
  order: [1, 2, 3]
  k: 2
  cells: {by: order, 1: [8, 12, 16], 2: [6, 8, 10], 3: [6, 8, 10]}
  direction: 1,2,2
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.25, law: order}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.25, law: l2-order}
