format: 2
name: preasymptotic-regime-trapping
title: The mesh for an error of 10% at quasi-resonances
ledger: ledger.yaml
claims: [preasymptotic]
suites: [nightly]
description: >-
  As asymptotic-regime-trapping. One cell more or less changes (hk)^6 by up to 30%, so the spread may be 2.
sweep:
  domain: disk
  radii: 0.5,0.75
  cell: quad
  exact: penetrable
  coef-n: if(r<0.5,4,1)
  pml: 0.75,1.25,40/k
  order: 3
  k: [10.78450165, 11.94085768, 13.08472701, 14.21785331]
  kh: 0.8
search: {metric: rel_h1, tolerance: 0.1, confirm: 2, max_cells: 80}
checks:
  - {bound: kh^(2*p) * k * stability_constant, versus: k, of: spread, max: 2}
  - {bound: kh^(2*p) * k, versus: k, of: spread, min: 3}
