format: 2
name: positive-penalties-matter
title: The positive penalties of the cases on simplices add to the pollution
claims: [corollary-6.1]
suites: [paper, nightly]
description: >-
  Otherwise those cases would test FEM twice. The penalties must add a tenth at least.
sweep:
  domain: [disk, ball]
  method: [fem, cip]
  exact: plane
  order: {by: domain, disk: [1, 2, 3], ball: [1, 2]}
  k: {by: domain, disk: 10*p, ball: 4*p}
  kh: {by: domain, disk: 0.8*p, ball: p}
  angle: 30
  gamma:
    by: method
    fem: null
    cip:
      by: domain
      disk: {by: order, 1: "0.04", 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
      ball: {by: order, 1: "0.04", 2: "0.015,0.0003"}
checks:
  - {ratio: rel_l2_pollution, between: {method: [cip, fem]}, versus: order, of: min, min: 1.1}
