format: 2
name: wedge-is-the-ball
title: The wedge gives the ball's errors
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  Its cells are those of the ball. The rules on tetrahedra are not symmetric, which moves the ninth digit; an
  absorbing side would move the third.
sweep:
  domain: [wedge, ball]
  order: 2
  k: 3
  cells: 2
  quadrature: 2
checks:
  - {ratio: rel_l2, between: {domain: [wedge, ball]}, expect: 1, tolerance: 1e-7}
