format: 2
name: obstacle-pollution-in-k-small
title: The pollution's growth with k, for p = 1
ledger: findings.yaml
claims: [pollution]
suites: [gate, nightly]
description: >-
  The layer reflects exp(-13) at every k. An absorbing circle would reflect more, and the standing waves would make
  the slope swing. So would a layer as thin as that of obstacle-pollution-in-k: its 7 cells at k = 14 reflect enough to
  move the pollution by 14%. At these low k the shadow still changes its shape; 0.25 covers that, as in
  disk-pollution-small.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: 1
  k: [14, 18, 23, 30]
  cells: 2*ceil(k)  # even, for kh = 0.5
  angle: 20
  pml: 1,1.5,40/k
checks:
  - {rate: rel_h1_pollution / (rel_h1_best * kh^p), versus: k, expect: 1, tolerance: 0.25, law: pollution-in-k}
