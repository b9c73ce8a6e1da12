format: 2
name: exact-solution
title: Which reading of the exact solution gives the stated source
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  J0(kr) solves the homogeneous equation, so the cosine term alone decides f. On the square,
  |sin(10r)/r| is 1.6964622516 by adaptive quadrature in polar coordinates. With cos(kr)/r the source
  behaves like 1/r^3, whose norm by quadrature grows like 1/h^2, and |grad u| like 1/h.
sweep:
  exact: [cos(k*r)/k, cos(k*r)/r, bessel]
  order: 2
  k: 10
  cells: [32, 64, 128]
checks:
  - title: With cos(kr)/k the source is sin(kr)/r
    bound: norm_f
    where: {exact: [cos(k*r)/k, bessel]}
    expect: 1.6964622516
    tolerance: 1e-8
    erratum: exact-solution
  - title: With cos(kr)/r the gradient is not square integrable
    rate: norm_h1
    versus: h
    where: {exact: cos(k*r)/r}
    expect: -1
    tolerance: 0.05
    erratum: exact-solution
