format: 2
name: auto-quadrilaterals
title: cip-auto on Gmsh's quadrilaterals
ledger: ledger.yaml
claims: [other-meshes]
suites: [gate, paper, nightly]
description: The limit is the claim's own.
sweep:
  method: [fem, cip-auto]
  exact: plane
  order: [1, 2]
  k: {by: order, 1: 30, 2: 76}
  mesh: ../../reference/meshes/blob-quadrilaterals.msh
  angle: 73
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
