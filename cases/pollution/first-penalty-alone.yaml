format: 2
name: first-penalty-alone
title: All penalties against the first alone
claims: [remark-2.1c]
suites: [gate, paper, nightly]
description: >-
  The second set keeps the tuned first penalty of kh = p and drops the rest. "More" is taken to mean a
  factor of two at least.
sweep:
  method: cip
  order: [2, 3]
  k: [120, 240]
  kh: p
  gamma:
    by: order
    2: ["-0.0242905916267,-0.00142781318126", "-0.0242905916267,0"]
    3: ["-0.014770715767,-0.000272010137678,-8.28029219312e-7", "-0.014770715767,0,0"]
checks:
  - ratio: rel_h1_pollution
    where: {order: 2}
    between: {gamma: ["-0.0242905916267,-0.00142781318126", "-0.0242905916267,0"]}
    max: 0.5
  - ratio: rel_h1_pollution
    where: {order: 3}
    between: {gamma: ["-0.014770715767,-0.000272010137678,-8.28029219312e-7", "-0.014770715767,0,0"]}
    max: 0.5
