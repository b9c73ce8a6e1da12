format: 2
name: coefficient-orders
title: The orders with coefficients that vary or jump
ledger: findings.yaml
claims: [orders]
suites: [gate, paper, nightly]
description: >-
  As square-orders. The second solution is a plane wave that meets a denser half, with its reflection; penalties
  across that interface would cost the order.
sweep:
  method: [fem, cip-auto]
  exact:
    - exp(i*k*(0.6*x+0.8*y))
    - &layered if(x<0.5, exp(i*k*(x-0.5)) - exp(-i*k*(x-0.5))/3, 2/3*exp(i*k*(x-0.5)/2))
  order: [1, 2, 3]
  k: 3
  cells: {by: order, 1: [12, 16, 24], 2: [8, 12, 16], 3: [6, 8, 12]}
  dirichlet: left
  neumann: top
  coef-a: {by: exact, exp(i*k*(0.6*x+0.8*y)): 1 + 0.5*sin(3*x*y), *layered : "if(x<0.5,1,4)"}
  coef-n: {by: exact, exp(i*k*(0.6*x+0.8*y)): 1 + x - 0.2i*y, *layered : null}
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.15}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.15}
