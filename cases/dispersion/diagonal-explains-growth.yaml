format: 2
name: diagonal-explains-growth
title: The phase error on the diagonal accounts for CIP-FEM's rise in Figure 2
claims: [figure-2]
suites: [paper, nightly]
description: >-
  The model is a constant part, and the diagonal phase error gathered over a path of length C2. It is
  fitted for k <= 600 and must predict k = 780 and 996 within 5%. The fit is in L2, where the drift
  is the same as in H1, because in H1 the boundary layer adds a third part that falls with k. No path is longer on average than
  0.82, the root mean square distance from the corner.
sweep:
  method: cip
  order: [1, 2, 3]
  k: [240, 330, 450, 600, 780, 996]
  kh: p
  angle: 45
checks:
  - fit: rel_l2_pollution
    terms: [1, k * phase_error]
    sum: squares
    train: {k: [1, 600]}
    tolerance: 0.05
  - title: At k = 996 the pollution is that phase error times a length within the square
    bound: rel_h1_pollution / (k * phase_error)
    window: {k: [996, 996]}
    min: 0.3
    max: 0.82
