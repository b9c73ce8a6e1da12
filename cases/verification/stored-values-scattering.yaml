format: 2
name: stored-values-scattering
title: Boundary parts, coefficients and a PML, against DOLFINx
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The layer's coefficients are rational, and the two programs integrate them by different rules; that moves the sixth
  digit. A lost tag or a frozen coefficient moves the third.
sweep:
  mesh: ../../reference/meshes/ring.msh
  renumber: [0, 1]
checks:
  - {stored: ../../reference/values/scattering.csv, tolerance: 1e-5}
