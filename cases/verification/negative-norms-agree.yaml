format: 2
name: negative-norms-agree
title: Negative norms from cosines and from a richer space agree
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  A perturbation of 1e-9 leaves the mesh as it is, but takes the norms from elements of order p + 3 in
  place of the square's eigenfunctions. The first bound them from below and the second from above,
  each to about 0.5%.
sweep:
  order: [1, 2, 3]
  perturb: [0, 1e-9]
  sobolev: [-1, -2]
  k: 5
  cells: 4
checks:
  - {ratio: rel_hs, between: {perturb: [0, 1e-9]}, versus: sobolev, expect: 1, tolerance: 0.01}
  - {ratio: rel_hs_l2proj, between: {perturb: [0, 1e-9]}, versus: sobolev, expect: 1, tolerance: 0.01}
  - {ratio: negative_norm_constant, between: {perturb: [0, 1e-9]}, versus: sobolev, expect: 1, tolerance: 0.01}
