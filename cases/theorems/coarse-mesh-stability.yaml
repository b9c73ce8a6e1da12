format: 2
name: coarse-mesh-stability
title: Stability on a coarse mesh, with and without imaginary penalties
claims: [remark-2.1d, remark-2.1e, remark-5.2b, corollary-5.2]
suites: [gate, paper, nightly]
description: >-
  k runs from a resolved wave to past the mesh's highest mode. The continuous problem's constant is
  about 0.4. With imaginary penalties the discrete one stays near or below it; FEM's has peaks of
  twice that and more. They are narrow, and these k meet one for p = 1 only.
sweep:
  method: [fem, cip]
  order: {by: method, fem: 1, cip: [1, 2, 3]}
  k: {from: 6, to: 30*p, count: 30}
  cells: {by: order, 1: 8, 2: 5, 3: 4}
  gamma: {by: method, fem: null, cip: {by: order, 1: 0.1i, 2: "0.1i,0.01i", 3: "0.1i,0.01i,0.001i"}}
checks:
  - {bound: stability_constant, max: 0.5, where: {method: cip}, claims: [remark-2.1d, remark-2.1e]}
  - title: Without the mesh condition FEM's constant has peaks
    bound: stability_constant
    where: {method: fem}
    of: max
    min: 0.8
    claims: [remark-5.2b, corollary-5.2]
