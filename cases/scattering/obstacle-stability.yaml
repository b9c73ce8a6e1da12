format: 2
name: obstacle-stability
title: The worst source, for each obstacle, at closely spaced k
ledger: findings.yaml
claims: [non-trapping]
suites: [nightly]
description: >-
  Without trapping the constant tends to the longest ray's length over pi, which is at most 0.64. The upper limit adds
  a fifth for low k, and the lower one is half as large. The spacing in k meets the flank of every peak of obstacle-
  traps.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: 3
  k: {from: 8, to: 48, step: 0.7}
  kh: 2.5
  pml: 1,1.25,80/k
checks:
  - {bound: stability_constant, versus: k, min: 0.38, max: 0.76}
