format: 1
name: inverse-estimates
title: The best constants of the inverse estimates
claims: [lemma-4.1, lemma-6.5]
suites: [gate, paper, nightly]
description: >-
  On boxes FEM's constant is sqrt(d) times that of one 1D cell, up to a term h^2/2C from the mass
  matrix, under 0.005 here. With penalties there is no closed form, and it must only settle.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: 1
  cells: {by: order, 1: [6, 12, 20], 2: [4, 7, 10], 3: [3, 5, 7]}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
checks:
  - bound: inverse_constant / sqrt(2)
    where: {method: fem}
    expect: {by: order, 1: 3.4641, 2: 7.7460, 3: 13.0432}
    tolerance: 0.005
    claims: [lemma-4.1]
  - rate: inverse_constant
    versus: h
    expect: 0
    tolerance: 0.1
    where: {method: cip}
    claims: [lemma-6.5]
