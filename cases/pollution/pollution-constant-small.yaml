format: 2
name: pollution-constant-small
title: The pollution of a plane wave, predicted at k = 200 to 250
claims: [remark-5.1a, corollary-5.1, corollary-6.1]
suites: [gate, nightly]
description: >-
  As pollution-constant.
figure: pollution-constant
sweep:
  method: [fem, cip]
  exact: plane
  order: {by: method, fem: [1, 2, 3, 4], cip: [2, 3]}
  k: {by: order, 1: 200, 2: [200, 250], 3: [200, 250], 4: [200, 250]}
  kh: {by: order, 1: [0.2, 0.25], 2: 1, 3: 2, 4: 3.2}
  angle: 30
  gamma: {by: method, fem: null, cip: {by: order, 2: "0,1/1440", 3: "0,0,1/201600"}}
checks:
  - fit: rel_l2_pollution
    terms: &law [k * phase_error * sqrt(1/3 - tan(angle*pi/180)/6) / cos(angle*pi/180)]
    constants: [1]
    tolerance: 0.03
    where: {method: fem}
    claims: [remark-5.1a, corollary-5.1]
  - fit: rel_h1_pollution
    terms: *law
    constants: [1]
    tolerance: 0.03
    where: {method: fem}
    claims: [remark-5.1a, corollary-5.1]
  - fit: rel_l2_pollution
    terms: *law
    constants: [1]
    tolerance: 0.03
    where: {method: cip}
    claims: [corollary-6.1]
