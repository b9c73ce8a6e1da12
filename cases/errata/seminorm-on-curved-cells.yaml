format: 2
name: seminorm-on-curved-cells
title: A quadratic is not reproduced by curved quadratic elements
claims: [lemma-3.3, lemma-6.1]
suites: [gate, paper, nightly]
description: >-
  For u = x^2 the seminorm of order 3 is zero, so the lemmas as printed allow no error. On the disk
  there is one, of the order that the full norm predicts. The cells' shapes move that slope by up to
  0.1.
sweep:
  domain: disk
  exact: x^2
  order: 2
  k: 1
  cells: [4, 8, 12, 16]
checks:
  - {rate: rel_h1_best, versus: h, expect: 2, tolerance: 0.1, erratum: seminorm-on-curved-cells}
  - title: The best H1 errors are those of the erratum, to its two digits
    bound: rel_h1_best
    where: {cells: [4, 8, 16]}
    versus: order
    expect: {by: cells, 4: 1.8e-2, 8: 4.7e-3, 16: 1.2e-3}
    tolerance: {by: cells, 4: 5e-4, 8: 5e-5, 16: 5e-5}
    erratum: seminorm-on-curved-cells
