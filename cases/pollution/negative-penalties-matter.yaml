format: 2
name: negative-penalties-matter
title: The negative penalties of the cases on simplices lower the pollution
claims: [corollary-6.1]
suites: [paper, nightly]
description: >-
  Otherwise those cases would test FEM twice. The penalties must remove a tenth at least.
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
      disk: {by: order, 1: "-0.03", 2: "-0.012,-0.0002", 3: "-0.008,-1e-5,-3e-8"}
      ball: {by: order, 1: "-0.02", 2: "-0.008,-0.00003"}
checks:
  - {ratio: rel_l2_pollution, between: {method: [cip, fem]}, versus: order, of: max, max: 0.9}
