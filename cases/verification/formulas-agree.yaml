format: 2
name: formulas-agree
title: A formula gives what the built-in plane wave gives
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The formula's source and gradient come from automatic differentiation, and the plane wave's from
  closed forms. Only rounding may differ.
sweep:
  domain: [cube, ball]
  exact: [plane, exp(i*k*(x + 2*y + 2*z)/3)]
  order: 2
  k: 3
  cells: 2
  direction: {by: exact, plane: "1,2,2", exp(i*k*(x + 2*y + 2*z)/3): null}
checks:
  - {ratio: rel_l2, between: {exact: [exp(i*k*(x + 2*y + 2*z)/3), plane]}, expect: 1, tolerance: 1e-10}
