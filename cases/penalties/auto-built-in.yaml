format: 2
name: auto-built-in
title: cip-auto on the built-in triangles and the disk
ledger: ledger.yaml
claims: [other-meshes]
suites: [gate, paper, nightly]
description: The limit is the claim's own. The disk's largest cells are twice as wide as h, and it is twice as long.
sweep:
  domain: [square, disk]
  cell: tri
  method: [fem, cip-auto]
  exact: plane
  order: [1, 2, 3]
  k: {by: domain, square: {by: order, 1: 20, 2: 48, 3: 72}, disk: {by: order, 1: 12, 2: 28, 3: 42}}
  cells: {by: domain, square: 22, disk: 16}
  angle: 20
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
