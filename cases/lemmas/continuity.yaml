format: 2
name: continuity
title: The form is continuous in the energy norm, uniformly in k
claims: [continuity]
suites: [gate, paper, nightly]
description: >-
  The volume terms give 1. The boundary term adds the constant of the trace inequality, which falls to
  its limit like 1/k; that is worth 0.1 in the slope.
sweep:
  domain: [square, disk]
  order: [1, 2, 3]
  k: [5, 8, 13, 20]
  kh: p
checks:
  - {rate: form_continuity, versus: k, expect: 0, tolerance: 0.1}
