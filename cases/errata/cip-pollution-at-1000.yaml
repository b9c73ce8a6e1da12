format: 2
name: cip-pollution-at-1000
title: CIP-FEM at k = 1000
claims: [figure-2]
suites: [paper, nightly]
description: The three ratios, to the two decimals that the erratum gives.
sweep:
  method: cip
  order: [1, 2, 3]
  k: 1000
  cells: floor(k/p)
checks:
  - bound: rel_h1 / rel_h1_interp
    expect: {by: order, 1: 1.13, 2: 1.02, 3: 1.21}
    tolerance: 0.005
    erratum: cip-pollution
