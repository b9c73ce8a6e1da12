format: 2
name: auto-tetrahedra
title: cip-auto on Gmsh's tetrahedra
ledger: ledger.yaml
claims: [other-meshes]
suites: [gate, paper, nightly]
description: The limit is the claim's own.
sweep:
  method: [fem, cip-auto]
  exact: plane
  order: [1, 2]
  k: {by: order, 1: 10, 2: 22}
  mesh: ../../reference/meshes/blob-tetrahedra.msh
  direction: "2,-3,5"
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
