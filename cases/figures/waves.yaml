format: 2
name: waves
title: The wave and its error, for FEM beside CIP-FEM
claims: [remark-6.1b]
suites: [gate, paper, nightly]
figure: waves
description: >-
  Linear elements at kh = 1. By k = 60 FEM's phase has drifted by more than a radian across the
  square, and CIP-FEM's by a hundredth of that.
sweep:
  method: [fem, cip]
  order: 1
  k: 60
  cells: 60
picture: 2
checks:
  - {ratio: rel_l2, between: {method: [cip, fem]}, max: 0.1}
