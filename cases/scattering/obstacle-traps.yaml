format: 2
name: obstacle-traps
title: The control, a disk that traps weakly
ledger: findings.yaml
claims: [non-trapping]
suites: [nightly]
description: >-
  It must break the limit of obstacle-stability, on the same meshes and at the same k. It shows its resonances only
  from about k = 30, so the lower k are left out.
sweep:
  domain: disk
  radii: 0.5,1
  cell: quad
  coef-n: if(r<0.5,1.7,1)
  order: 3
  k: {from: 36, to: 48, step: 0.7}
  kh: 2.5
  pml: 1,1.25,80/k
checks:
  - {bound: stability_constant, versus: k, of: max, min: 0.76}
