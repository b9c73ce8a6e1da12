format: 2
name: stored-values-media
title: Formulas, materials and obstacles, against independent programs
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The formulas use every smooth function of the language. With four more points in each rule, six digits must agree, as
  in stored-values. The obstacles' tolerance is argued in stored-values-scattering.
checks:
  - {stored: ../../reference/values/media.csv, tolerance: 1e-6}
  - {stored: ../../reference/values/obstacles.csv, tolerance: 1e-5}
