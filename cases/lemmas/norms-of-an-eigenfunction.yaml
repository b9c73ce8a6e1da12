format: 2
name: norms-of-an-eigenfunction
title: The discrete norms of a Neumann eigenfunction of the disk
claims: [norm-equivalences]
suites: [gate, paper, nightly]
description: >-
  J0(ar) with a = 3.8317, the first zero of J1, has the eigenvalue 1 + a^2, and so its norm of order j
  is that to the power j/2. The discrete solution's must tend to it, and cubic elements leave under 1%
  here.
sweep:
  domain: disk
  exact: besselj(0, 3.831705970207512 * r)
  order: 3
  sobolev: [-2, -1, 1, 2]
  k: 1
  cells: 4
checks:
  - {bound: discrete_norm / (1 + 3.831705970207512^2)^(sobolev/2), versus: sobolev, expect: 1, tolerance: 0.01}
