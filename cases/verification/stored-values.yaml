format: 2
name: stored-values
title: Values from independent programs
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The stored values have nine digits, but come from other quadrature rules than ours, so six must
  agree. The absolute part is the rounding in the smallest errors.
sweep:
  solver: [tensor, mumps]
checks:
  - {stored: ../../reference/values/square.csv, tolerance: 1e-6, absolute: 1e-11}
  - {stored: ../../reference/values/cube.csv, tolerance: 1e-6, where: {solver: tensor}}
  - {stored: ../../reference/values/triangles.csv, tolerance: 1e-6, where: {solver: mumps}}
