format: 2
name: stored-values-large
title: The costlier values from independent programs
claims: [model-problem]
suites: [paper, nightly]
description: The tolerance is argued in stored-values.
sweep:
  solver: [auto, mumps]
checks:
  - {stored: ../../reference/values/square-large.csv, tolerance: 1e-6, where: {solver: auto}}
  - {stored: ../../reference/values/cube.csv, tolerance: 1e-6, where: {solver: mumps}}
