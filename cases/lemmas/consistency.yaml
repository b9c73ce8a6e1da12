format: 2
name: consistency
title: CIP-FEM reproduces a solution that lies in its space
claims: [consistency]
suites: [gate, paper, nightly]
description: >-
  A smooth function has no jumps, so no penalty may move it. On straight cells the space holds the
  polynomials of degree p, and on curved ones those of degree 1. The error is rounding, which no check
  accepts as a number, so the energies are compared.
sweep:
  domain: [square, cube, disk, ball]
  cell: {by: domain, square: [tri, quad], cube: [tet, hex], disk: [tri, quad], ball: [tet, hex]}
  method: cip
  exact: {by: domain, square: &cubic (1 + x + i*y - z)^3, cube: *cubic, disk: &linear 1 + x + i*y - z, ball: *linear}
  order: 3
  k: 2
  cells: 2
  gamma: 0.1+0.1i,-0.001,0.001
checks:
  - {bound: norm_energy_discrete / norm_energy, expect: 1, tolerance: 1e-9}
