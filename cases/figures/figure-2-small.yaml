format: 2
name: figure-2-small
title: Figure 2 at a few k up to 300
claims: [figure-2]
suites: [gate, nightly]
figure: figure-2
description: The checks of figure-2, where they are argued. The slow rise has barely begun at k = 300.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: [6, 12, 18, 24, 36, 54, 78, 102, 144, 186, 240, 300]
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
    window: {k: [144, 300]}
    min: 0.001
    max: 0.2
