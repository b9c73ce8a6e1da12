format: 2
name: mesh-condition-k2h
title: Along k^2 h = constant
claims: [remark-5.1c]
suites: [gate, paper, nightly]
description: >-
  kh falls like 1/k, so the error falls like k^-p and is the best one. The solution's shape moves a
  slope by up to 0.15. Whole cells leave k^2 h a little off its constant, so the error is divided by its p-th power.
sweep:
  order: [1, 2, 3]
  k: [20, 24, 32, 40]
  kh: {by: order, 1: 4/k, 2: 16/k, 3: 24/k}
checks:
  - {rate: rel_h1 / (k * kh)^p, versus: k, expect: -p, tolerance: 0.15}
  - {bound: rel_h1 / rel_h1_best, min: 1 - 1e-6, max: 1.05}
