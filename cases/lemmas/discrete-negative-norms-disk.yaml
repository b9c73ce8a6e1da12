format: 2
name: discrete-negative-norms-disk
title: Discrete and true negative norms on the disk
claims: [lemma-4.2, lemma-6.6]
suites: [gate, paper, nightly]
description: >-
  As discrete-negative-norms. The worst function lives on the largest cells, and on the disk those are few until the
  mesh is far finer than dense matrices allow. So the gap's slope nears j only slowly, from below: for j = 2 it is 1.5
  between 4 and 8 cells, and 1.75 between 16 and 20. This case shows three quarters of the lemma's order, and no more.
sweep:
  domain: disk
  cell: quad
  method: [fem, cip]
  order: 1
  sobolev: [-2, -1]
  k: 1
  cells: [4, 6, 8]
  gamma: {by: method, fem: null, cip: 0.04}
checks:
  - rate: negative_norm_gap
    versus: h
    min: -0.75 * sobolev
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_gap
    versus: h
    min: -0.75 * sobolev
    where: {method: cip}
    claims: [lemma-6.6]
  - rate: negative_norm_constant
    versus: h
    expect: 0
    tolerance: 0.1
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_constant
    versus: h
    expect: 0
    tolerance: 0.1
    where: {method: cip}
    claims: [lemma-6.6]
