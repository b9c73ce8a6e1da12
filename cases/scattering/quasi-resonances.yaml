format: 2
name: quasi-resonances
title: The peaks of a slow disk
ledger: findings.yaml
claims: [trapping]
suites: [gate, paper, nightly]
description: >-
  Each k is the real part of a root of 2 J_m'(k) H_m(k/2) = J_m(k) H_m'(k/2), for m = 7, 9 and 11. Each check
  multiplies by 2n times the root's imaginary part. A mode that lay wholly inside the disk would give 1, and its tail
  outside adds up to a half.
sweep:
  domain: disk
  radii: 0.5,0.75
  cell: quad
  exact: penetrable
  coef-n: if(r<0.5,4,1)
  pml: 0.75,1.25,40/k
  order: 3
  k: [9.613947012, 11.94085768, 14.21785331]
  kh: 0.6
checks:
  - {bound: 8 * 0.03941 * stability_constant, min: 1, max: 1.5, where: {k: 9.613947012}}
  - {bound: 8 * 0.01275 * stability_constant, min: 1, max: 1.5, where: {k: 11.94085768}}
  - {bound: 8 * 0.003686 * stability_constant, min: 1, max: 1.5, where: {k: 14.21785331}}
