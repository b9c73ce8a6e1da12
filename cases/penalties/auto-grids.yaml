format: 2
name: auto-grids
title: Figure 2 to k = 2400, with cip-auto
ledger: ledger.yaml
claims: [grids]
suites: [paper]
figure: figure-2-extended
description: The limits are the claim's own. Each k is a multiple of every order, so that kh is p exactly.
sweep:
  method: [fem, cip, cip-auto]
  order: {by: method, fem: [1, 2, 3], cip: [1, 2, 3], cip-auto: [1, 2, 3, 4, 5, 6]}
  k: [60, 120, 300, 600, 1200, 2400]
  kh: p
  metrics: [rel_h1, rel_h1_interp]
checks:
  - bound: rel_h1 / rel_h1_interp
    where: {method: cip-auto, order: [2, 3, 4, 5, 6]}
    window: {k: [1, 2500]}
    max: 1.05
