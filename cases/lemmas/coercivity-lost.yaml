format: 2
name: coercivity-lost
title: Coercivity just above and just below the threshold
claims: [lemma-6.3]
suites: [gate, paper, nightly]
description: >-
  Every penalty is 0.95 or 1.05 times the fine-grid threshold. The constant is then near +0.05 or
  -0.05, plus up to 0.04 on these meshes.
sweep:
  method: cip
  order: [1, 2, 3]
  k: 1
  cells: {by: order, 1: 20, 2: 11, 3: 8}
  gamma:
    by: order
    1: [-0.2375, -0.2625]
    2: ["-0.0198,-0.0198", "-0.02188,-0.02188"]
    3: ["-3.277e-4,-3.277e-4,-3.277e-4", "-3.621e-4,-3.621e-4,-3.621e-4"]
checks:
  - title: Coercive at 0.95 times the threshold
    bound: coercivity
    where: {gamma: [-0.2375, "-0.0198,-0.0198", "-3.277e-4,-3.277e-4,-3.277e-4"]}
    min: 0.045
    max: 0.09
  - title: Not coercive at 1.05 times the threshold
    bound: coercivity
    where: {gamma: [-0.2625, "-0.02188,-0.02188", "-3.621e-4,-3.621e-4,-3.621e-4"]}
    min: -0.055
    max: -0.01
