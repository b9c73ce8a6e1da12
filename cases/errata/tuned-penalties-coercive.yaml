format: 2
name: tuned-penalties-coercive
title: The tuned penalties at kh = p against the threshold
claims: [penalty-formulas, lemma-6.3]
suites: [gate, paper, nightly]
description: >-
  Both constants approach their limits as 1/m^2, and on the finest mesh here are within 0.01 of them.
sweep:
  method: cip
  order: [1, 2, 3]
  k: {by: order, 1: [8, 16, 24], 2: [12, 16, 24], 3: [12, 18, 24]}
  kh: p
checks:
  - title: The first penalty lies below the threshold for p = 2 and 3
    bound: gamma_min / gamma0
    where: {order: [2, 3]}
    of: min
    min: 1
    erratum: penalties-below-threshold
    claims: [penalty-formulas]
  - title: The form is coercive all the same
    bound: coercivity
    of: min
    expect: {by: order, 1: 0.66, 2: 0.71, 3: 0.64}
    tolerance: 0.01
    erratum: penalties-below-threshold
