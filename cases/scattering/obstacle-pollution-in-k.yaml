format: 2
name: obstacle-pollution-in-k
title: The pollution's growth with k
ledger: findings.yaml
claims: [pollution]
suites: [paper, nightly]
description: >-
  The layer reflects exp(-13) at every k. An absorbing circle would reflect more, and the standing waves would make
  the slope swing. Behind the penetrable disk the transmitted and the incident wave beat, with the period 4 pi in k,
  and the pollution ripples by 13%. Dividing by the best error, as on the disk, leaves 5%. The count of cells is even,
  so that each ring holds a whole number of layers of width h. With an odd count the layers are thinner than h, and the
  quantity is some percent too low. The tolerance is that of disk-pollution.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: [1, 2, 3]
  k: {by: order, 1: [24, 32, 44, 60], 2: [40, 55, 75, 100], 3: [64, 80, 104, 128]}
  cells: {by: order, 1: 2*ceil(k), 2: 2*ceil(k/2.5), 3: 2*ceil(k/4)}  # even, for kh = 0.5, 1.25 and 2
  angle: 20
  pml: 1,1.25,80/k
checks:
  - {rate: rel_h1_pollution / (rel_h1_best * kh^p), versus: k, expect: 1, tolerance: 0.15, law: pollution-in-k}
