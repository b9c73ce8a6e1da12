format: 2
name: auto-phase
title: The worst phase error, against that of the paper's penalties
ledger: ledger.yaml
claims: [phase]
suites: [gate, paper, nightly]
description: >-
  The paper's penalties are at their worst on the diagonal, so each direction of cip-auto is paired with that one.
  Its own worst are the axis and the diagonals; the others lie between those that the fit uses.
sweep:
  domain: [square, cube]
  method: [cip, cip-auto]
  order: [1, 2, 3]
  k: [p / 2, p]
  cells: 1
  direction:
    by: domain
    square: {by: method, cip: ["1,1", "2,2", "3,3", "4,4", "5,5"], cip-auto: ["1,0", "7,1", "9,4", "7,5", "1,1"]}
    cube:
      by: method
      cip: ["1,1,1", "2,2,2", "3,3,3", "4,4,4", "5,5,5"]
      cip-auto: ["1,0,0", "1,1,0", "9,4,1", "7,5,4", "1,1,1"]
checks:
  - {ratio: phase_error, between: {method: [cip-auto, cip]}, max: 0.9}
