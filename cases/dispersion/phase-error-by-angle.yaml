format: 2
name: phase-error-by-angle
title: The phase error by angle, at kh = p
claims: [penalty-formulas, remark-6.1b]
suites: [gate, paper, nightly]
figure: phase-by-angle
description: >-
  The penalties are tuned along the axes, and gain the least on the diagonal, where FEM is at its
  best. "Much smaller" is taken to mean a factor of five at every angle.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: p
  cells: 1
  angle: {from: 2.5, to: 45, step: 2.5}
checks:
  - {ratio: phase_error, between: {method: [cip, fem]}, versus: angle, max: 0.2}
