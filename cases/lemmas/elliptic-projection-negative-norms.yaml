format: 2
name: elliptic-projection-negative-norms
title: The elliptic projections in negative norms
claims: [lemma-3.5, lemma-6.4, remark-5.1d]
suites: [gate, paper, nightly]
description: >-
  sobolev is -j. The meshes keep the smallest error above 1e-11; with kh up to 0.75 the next term moves
  a slope by under 0.2, and by a little more on the disk, whose largest cells are 2h wide.
sweep:
  domain: [square, disk]
  method: [fem, cip]
  order: [2, 3]
  sobolev: {from: 1 - p, to: -1}
  k: 3
  cells: {by: domain, square: [4, 6, 8, 12], disk: [4, 6, 8]}
  gamma:
    by: method
    fem: null
    cip:
      by: domain
      square: {by: order, 2: "0,1/720", 3: "0,0,1/100800"}
      disk: {by: order, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}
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
    tolerance: {by: domain, square: 0.2, disk: 0.25}
    where: {method: fem}
    claims: [remark-5.1d]
