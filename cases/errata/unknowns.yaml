format: 2
name: unknowns
title: The number of unknowns
claims: [model-problem]
suites: [gate, paper, nightly]
description: The general space counts its distinct nodes after a random renumbering.
sweep:
  order: [1, 2, 3]
  renumber: 1
  k: 5
  cells: [2, 5, 10]
checks:
  - {bound: dofs / (p*cells + 1)^2, expect: 1, tolerance: 0, erratum: unknowns}
