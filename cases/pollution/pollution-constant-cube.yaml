format: 2
name: pollution-constant-cube
title: The predicted pollution on the cube
claims: [remark-5.1a, corollary-5.1, corollary-6.1]
suites: [paper, nightly]
description: >-
  As pollution-constant. For the direction (1, b, c) the way's mean square is (1/3 - (b + c)/6 + bc/10)(1 + b^2 +
  c^2). There are three pairs of sides and k is lower, so 6% stands for 3%. Along an axis the wave grazes four sides,
  which take a layer of the width 1/sqrt(k) from it. So there the prediction is only approached, at that rate.
sweep:
  domain: cube
  method: [fem, cip]
  exact: plane
  order: {by: method, fem: [1, 2, 3], cip: 2}
  k: {by: order, 1: [40, 46, 52], 2: [45, 60, 81], 3: [60, 80, 110]}
  kh: {by: order, 1: 0.5, 2: 1.5, 3: 2.5}
  direction: {by: method, fem: {by: order, 1: "6,2,1", 2: ["6,2,1", "1,0,0"], 3: "6,2,1"}, cip: "6,2,1"}
  gamma: {by: method, fem: null, cip: "0,1/1440"}
checks:
  - fit: rel_l2_pollution
    terms: [k * phase_error]
    constants: &way [sqrt((1/3 - 1/12 + 1/180) * 41/36)]
    tolerance: 0.06
    where: {method: fem, direction: "6,2,1"}
    claims: [remark-5.1a, corollary-5.1]
  - fit: rel_l2_pollution
    terms: [k * phase_error]
    constants: *way
    tolerance: 0.06
    where: {method: cip}
    claims: [corollary-6.1]
  - title: Along an axis, the share by which the prediction is too high
    rate: 1 - rel_l2_pollution / (k * phase_error * sqrt(1/3))
    versus: k
    expect: -0.5
    tolerance: 0.15
    where: {direction: "1,0,0"}
    claims: [remark-5.1a]
