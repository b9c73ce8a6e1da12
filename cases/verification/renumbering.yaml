format: 2
name: renumbering
title: Numbering changes nothing
claims: [model-problem]
suites: [gate, paper, nightly]
description: >-
  Vertices and cells are numbered at random, and each cell is turned and mirrored. A mismatch between
  the two sides of a face would change the first digit; rounding changes the tenth.
sweep:
  domain: [disk, ball]
  cell: {by: domain, disk: [tri, quad], ball: [tet, hex]}
  method: cip
  order: 3
  renumber: {by: cell, tri: [0, 1, 2, 3], quad: [0, 1], tet: [0, 1], hex: [0, 1]}
  k: 3
  cells: {by: domain, disk: 4, ball: 2}
  gamma: 0.02+0.02i,7e-5,2e-6i
checks:
  - {ratio: rel_h1, between: {renumber: [1, 0]}, expect: 1, tolerance: 1e-9}
  - title: The numbering did change, since the ordering that METIS finds has another cost
    bound: mumps_gigaflops
    versus: renumber
    where: {cell: tri}
    of: spread
    min: 1 + 1e-9
