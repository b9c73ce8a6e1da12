format: 2
name: auto-triangles
title: cip-auto on Gmsh's triangles
ledger: ledger.yaml
claims: [triangles]
suites: [gate, paper, nightly]
description: The limit on cip-auto is the claim's own. That on FEM shows how much pollution there is to remove.
sweep:
  method: [fem, cip-auto]
  exact: plane
  angle: 73
  mesh: [../../reference/meshes/blob-frontal.msh, ../../reference/meshes/blob-delaunay.msh]
  order: [1, 2, 3]
  k: {by: order, 1: 42, 2: 104, 3: 168}
checks:
  - {bound: rel_h1 / rel_h1_best, where: {method: fem}, min: {by: order, 1: 2, 2: 4, 3: 5}}
  - {bound: rel_h1 / rel_h1_best, where: {method: cip-auto}, max: 1.3}
