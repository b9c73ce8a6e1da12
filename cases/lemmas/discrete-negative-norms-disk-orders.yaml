format: 2
name: discrete-negative-norms-disk-orders
title: Discrete and true negative norms on the disk, for p = 1, 2, 3
claims: [lemma-4.2, lemma-6.6]
suites: [paper, nightly]
description: >-
  The gap of discrete-negative-norms-disk, at the last j that the lemmas cover. On these meshes it shows four fifths
  of the order.
sweep:
  domain: disk
  cell: quad
  method: [fem, cip]
  order: [1, 2, 3]
  sobolev: -p - 1
  k: 1
  cells: {by: order, 1: [8, 10, 14], 2: [4, 6, 8], 3: [2, 4, 6]}
  gamma: {by: method, fem: null, cip: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}}
checks:
  - rate: negative_norm_gap
    versus: h
    min: -0.8 * sobolev
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_gap
    versus: h
    min: -0.8 * sobolev
    where: {method: cip}
    claims: [lemma-6.6]
