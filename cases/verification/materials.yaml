format: 2
name: materials
title: A material has its true area, whether or not the mesh follows it
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  For a plane wave with k = a = 1, the square of norm_f is the integral of (n - 1)^2. Each n is scaled so that this is 1.
  The rules of a cell that is cut aim at eight digits.
sweep:
  k: 1
  order: 1
  exact: plane
  angle: 30
  cell: [quad, tri]
  cells: [3, 4]
  coef-n:
    - 1 + sqrt(2)*(x < 0.5)
    - 1 + (y > 0.75)*y/sqrt((1 - 0.75^3)/3)
    - 1 + 10*(abs(x - 0.505) < 0.005)
    - 1 + (hypot(x - 0.43, y - 0.58) <= 0.02)/sqrt(pi*0.02^2)
    - 1 + if(x > 0.2, y >= 0.7, 0)/sqrt(0.24)
    - 1 + sqrt(2.5)*(mod(x + y, 0.25) < 0.1)
    - 1 + max(0, x - 0.4)/sqrt(0.072)
    - 1 + min(0, y - 0.3)/sqrt(0.009)
    - 1 + max(0, x - 0.5)*sqrt(24)
    - 1 + min(0, y - 0.25)*sqrt(192)
checks:
  - {bound: norm_f, expect: 1, tolerance: 1e-6}
