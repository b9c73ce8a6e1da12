format: 2
name: obstacle-stability-small
title: The worst source, for each obstacle, up to k = 26
ledger: findings.yaml
claims: [non-trapping]
suites: [gate, paper, nightly]
description: >-
  As obstacle-stability. These k show strong trapping, such as that of quasi-resonances, but not the weak kind of
  obstacle-traps.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: 3
  k: {from: 8, to: 26, step: 1}
  kh: 2.5
  pml: 1,1.25,80/k
checks:
  - {bound: stability_constant, versus: k, min: 0.38, max: 0.76}
