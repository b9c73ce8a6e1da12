format: 2
name: obstacles-at-high-k
title: Each obstacle at k = 200
ledger: findings.yaml
claims: [cip-auto]
suites: [nightly]
description: >-
  The series and the solver must both stay sound here. The limit is the claim's own.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  method: [fem, cip-auto]
  order: 3
  k: 200
  kh: 2.5
  angle: 20
  pml: 1,1.1,200/k
checks:
  - {ratio: rel_h1 - rel_h1_best, between: {method: [cip-auto, fem]}, max: 0.5}
  - {bound: rel_h1 / rel_h1_best, where: {method: cip-auto}, min: 1 - 1e-3, max: 1.5}
