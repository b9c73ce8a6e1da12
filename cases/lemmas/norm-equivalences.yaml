format: 2
name: norm-equivalences
title: The discrete norms of orders -1, 0 and 1 against the true ones
claims: [norm-equivalences]
suites: [gate, paper, nightly]
description: >-
  The function is the pollution of a poorly resolved wave. Orders 0 and 1 are identities, of which
  only rounding and the quadrature on curved cells are left. For order -1 the discrete norm is the
  smaller one, by a share of order h^2p.
sweep:
  domain: [square, disk]
  order: [1, 2, 3]
  sobolev: [-1, 0, 1]
  k: 6
  cells: 4
checks:
  - title: Order 0 is the L2 norm
    bound: discrete_norm_pollution / rel_l2_pollution
    where: {sobolev: 0}
    expect: 1
    tolerance: 1e-6
  - title: Order 1 is the H1 norm
    bound: discrete_norm_pollution / sqrt((rel_h1_pollution * norm_h1 / norm_l2)^2 + rel_l2_pollution^2)
    where: {sobolev: 1}
    expect: 1
    tolerance: 1e-6
  - title: Order -1 is at most the dual norm
    bound: discrete_norm_pollution / rel_hs_pollution
    where: {sobolev: -1}
    min: 0.9
    max: 1 + 1e-6
