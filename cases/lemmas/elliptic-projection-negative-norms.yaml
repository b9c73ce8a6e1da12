format: 1
name: elliptic-projection-negative-norms
title: The elliptic projections in negative norms
claims: [lemma-3.5, lemma-6.4, remark-5.1d]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. The meshes keep the smallest error above 1e-11; with kh up to 0.75 the next term moves
  a slope by under 0.2.
sweep:
  method: [fem, cip]
  order: [2, 3]
  sobolev: {from: 1 - p, to: -1}
  k: 3
  cells: [4, 7, 12]
  gamma:
    by: method
    fem: null
    cip: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
checks:
  - rate: rel_hs_best / rel_h1_best
    versus: h
    expect: 1 - sobolev
    tolerance: 0.2
    where: {method: fem}
    claims: [lemma-3.5]
  - rate: rel_hs_cipproj / rel_energy_optimal
    versus: h
    expect: 1 - sobolev
    tolerance: 0.2
    where: {method: cip}
    claims: [lemma-6.4]
  - rate: rel_hs
    versus: h
    expect: p + 1 - sobolev
    tolerance: 0.2
    where: {method: fem}
    claims: [remark-5.1d]
