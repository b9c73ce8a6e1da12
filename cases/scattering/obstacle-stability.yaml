format: 2
name: obstacle-stability
title: The worst source, for each obstacle
ledger: ledger.yaml
claims: [non-trapping]
suites: [gate, paper, nightly]
description: >-
  Without trapping the constant tends to that of the longest ray. A slope within 0.25 of 0 tells that from the growth
  that any trapping gives.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: 2
  k: [12, 15, 18]
  kh: 1.5
  pml: 1,1.5,3
checks:
  - {rate: stability_constant, versus: k, expect: 0, tolerance: 0.25}
