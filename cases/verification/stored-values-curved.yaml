format: 2
name: stored-values-curved
title: Penalties on a curved mesh from Gmsh, against DOLFINx
claims: [model-problem]
suites: [gate, paper, nightly]
description: The tolerance is argued in stored-values.
sweep:
  mesh: ../../reference/meshes/ring.msh
checks:
  - {stored: ../../reference/values/ring.csv, tolerance: 1e-6}
