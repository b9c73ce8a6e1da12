format: 2
name: inverse-estimates
title: The best constants of the inverse estimates
claims: [lemma-4.1, lemma-6.5]
suites: [gate, paper, nightly]
description: >-
  On boxes FEM's constant is sqrt(d) times that of one 1D cell, up to a term h^2/2C from the mass
  matrix, under 0.005 here. With penalties or on the disk there is no closed form, and it must
  only settle. The disk's cells are still changing shape, which is worth 0.15 on the finest meshes. With
  penalties it is worth more before those, so the window is automatic.
sweep:
  domain: [square, disk]
  method: [fem, cip]
  order: [1, 2, 3]
  k: 1
  cells:
    by: domain
    square: {by: order, 1: [6, 9, 14, 20], 2: [4, 6, 8, 10], 3: [3, 4, 5, 7]}
    disk: {by: order, 1: [6, 8, 10, 14], 2: [4, 6, 8], 3: [4, 6, 8]}
  gamma:
    by: method
    fem: null
    cip:
      by: domain
      square: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
      disk: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
checks:
  - bound: inverse_constant / sqrt(2)
    where: {domain: square, method: fem}
    expect: {by: order, 1: 3.4641, 2: 7.7460, 3: 13.0432}
    tolerance: 0.005
    claims: [lemma-4.1]
  - rate: inverse_constant
    versus: h
    expect: 0
    tolerance: 0.15
    where: {domain: disk, method: fem}
    claims: [lemma-4.1]
  - rate: inverse_constant
    versus: h
    expect: 0
    tolerance: {by: domain, square: 0.1, disk: 0.15}
    window: auto
    where: {method: cip}
    claims: [lemma-6.5]
