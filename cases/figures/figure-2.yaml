format: 2
name: figure-2
title: Figure 2, errors at every k up to 1000
claims: [figure-2]
suites: [paper]
figure: figure-2
description: >-
  The pollution dominates once the error exceeds sqrt(2) times the interpolant's. Below k = 10 the
  meshes have too few cells for any trend. "Very slowly" is taken as a slope under 0.2, against 1 for
  FEM.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {from: 1, to: 1000}
  kh: p
  metrics: [rel_h1, rel_h1_interp]
checks:
  - title: FEM's pollution dominates from k = 50 on, and from 100 for p = 3
    bound: rel_h1 / rel_h1_interp
    where: {method: fem}
    window: {k: {by: order, 1: [50, 1000], 2: [50, 1000], 3: [100, 1000]}}
    min: sqrt(2)
  - title: CIP-FEM's never does
    bound: rel_h1 / rel_h1_interp
    where: {method: cip}
    window: {k: [10, 1000]}
    max: 1.25
  - title: Linear CIP-FEM's error does rise, very slowly
    rate: rel_h1
    versus: k
    where: {method: cip, order: 1}
    window: {k: [300, 1000]}
    min: 0.01
    max: 0.2
