format: 2
name: stored-values-hole
title: The theorems' best constants around an obstacle, against an independent program
claims: [model-problem]
suites: [gate, paper, nightly]
description: The tolerance is argued in stored-values-theorems.
sweep:
  mesh: ../../reference/meshes/hole.msh
  quadrature: 3
checks:
  - {stored: ../../reference/values/hole.csv, tolerance: 1e-5}
