format: 2
name: disk-pollution-small
title: Pollution on the disk
claims: [corollary-5.1, corollary-6.1]
suites: [gate, nightly]
description: >-
  The solution's shape still changes at these low k. Dividing by the best error, which is otherwise constant at fixed
  kh, takes most of that out, and a further (kh)^p the rounding of kh. 0.25 covers the rest, and tells 1 from 0.5 and
  1.5.
sweep:
  domain: disk
  method: [fem, cip]
  order: [1, 2]
  k: {by: order, 1: [8, 10, 13, 16], 2: [16.8, 21.6, 26.4, 31.2]}
  kh: {by: order, 1: 0.5, 2: 1.2}
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 0.04, 2: "0.015,0.0003"}
checks:
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: fem}
    claims: [corollary-5.1]
  - rate: rel_h1_pollution / (rel_h1_best * kh^p)
    versus: k
    expect: 1
    tolerance: 0.25
    law: pollution-in-k
    where: {method: cip}
    claims: [corollary-6.1]
