format: 2
name: corner-orders
title: A re-entrant corner lowers the orders
suites: [gate, nightly]
description: >-
  The paper assumes a smooth domain. On an L, the solutions J_(2/3)(kr) cos(2 theta/3) and sin(2 theta/3)
  lie in H^s for s < 5/3 only, so the H1 order is 2/3 whatever p is. The cosine is also the dual
  problem's singularity, and its L2 order is 4/3. The sine is orthogonal to that, and keeps 5/3. The
  smooth part of the error is smaller by h^(p - 2/3), and moves a slope by under 0.1.
sweep:
  exact: ["besselj(2/3, k*r)*cos(2/3*mod(theta, 2*pi))", "besselj(2/3, k*r)*sin(2/3*mod(theta, 2*pi))"]
  order: [2, 3]
  k: 1
  mesh: [../../reference/meshes/l-shape-4.msh, ../../reference/meshes/l-shape-6.msh, ../../reference/meshes/l-shape-9.msh, ../../reference/meshes/l-shape-13.msh]
checks:
  - {rate: rel_h1, versus: h, expect: 2/3, tolerance: 0.1}
  - rate: rel_l2
    versus: h
    expect: {by: exact, "besselj(2/3, k*r)*cos(2/3*mod(theta, 2*pi))": 4/3, "besselj(2/3, k*r)*sin(2/3*mod(theta, 2*pi))": 5/3}
    tolerance: 0.1
