format: 2
name: stored-values-everywhere
title: Every shape, flag and metric against an independent program
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  The penalties here move the errors by percents, so a wrong weight shows. The stored values have
  converged quadrature. With three more points ours has too, and six digits must agree; the usual rules
  give about four on these coarse curved cells.
sweep:
  quadrature: [0, 3]
checks:
  - {stored: ../../reference/values/tetrahedra.csv, tolerance: 1e-6, where: {quadrature: 3}}
  - {stored: ../../reference/values/shapes.csv, tolerance: 1e-6, where: {quadrature: 3}}
  - {stored: ../../reference/values/errors.csv, tolerance: 1e-6, where: {quadrature: 3}}
  - {stored: ../../reference/values/operators.csv, tolerance: 1e-6, where: {quadrature: 3}}
  - {stored: ../../reference/values/dispersion.csv, tolerance: 1e-8, where: {quadrature: 0}}
  - {stored: ../../reference/values/tetrahedra.csv, tolerance: 2e-4, where: {quadrature: 0}}
  - {stored: ../../reference/values/shapes.csv, tolerance: 2e-4, where: {quadrature: 0}}
