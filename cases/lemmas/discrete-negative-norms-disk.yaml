format: 2
name: discrete-negative-norms-disk
title: Discrete and true negative norms on the disk
claims: [lemma-4.2, lemma-6.6]
suites: [gate, paper, nightly]
description: >-
  As discrete-negative-norms. Dense matrices reach only meshes whose cells are still far from their
  limiting shapes, and the gap shows three quarters of its order or more.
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
    max: -sobolev
    where: {method: fem}
    claims: [lemma-4.2]
  - rate: negative_norm_gap
    versus: h
    min: -0.75 * sobolev
    max: -sobolev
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
