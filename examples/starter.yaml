# A helmcheck case. Run it with:  helmcheck run THIS-FILE --out runs/mine
format: 2
name: my-first-case
description: >-
  Say here where each expected value comes from, and why its tolerance is what it is.
  With kh <= 0.5 the error's next term moves a slope by under 0.1.

# Every flag of `helmcheck solve` is a key here. Lists multiply: this is 2 x 2 x 3 points.
sweep:
  method: [fem, cip]
  order: [2, 3]
  k: 8
  cells: [16, 24, 36]  # or a range, {from: 16, to: 64, factor: 2}, or kh: 0.5 in its place
  exact: exp(i*k*(0.6*x + 0.8*y))  # bessel, plane, or any formula in x, y, z, r and k

checks:
  # The slope of log(error) against log(h), for each method and order.
  - rate: rel_h1
    versus: h
    expect: p  # a number, or a formula
    tolerance: 0.1

  # A limit on every point. A quantity can be a formula in several metrics.
  - bound: rel_h1 / rel_h1_best
    max: 1.1

  # One set of points over another.
  - ratio: rel_l2
    between: {method: [cip, fem]}
    where: {order: 3}
    max: 1.05
