format: 2
name: large-penalties
title: With every penalty 0.1 the error locks, and still obeys the theorem
claims: [theorem-6.1, lemma-6.1]
suites: [paper, nightly]
description: >-
  The higher jumps have natural weights of 1e-3 to 1e-6, so 0.1 all but forces them to vanish, and the
  H1 error has not reached its order on these meshes. Nothing is wrong: it is the least error in the
  penalised norm, to within the pollution, and that lies below the interpolant's, which has order p.
sweep:
  domain: disk
  method: cip
  order: [2, 3]
  k: 4
  cells: [8, 10, 14, 18]
  gamma: {by: order, 2: "0.1,0.1", 3: "0.1,0.1,0.1"}
checks:
  - {bound: rel_h1 / rel_h1_best, of: min, min: 2, claims: [theorem-6.1]}
  - {bound: rel_energy / rel_energy_optimal, expect: 1.015, tolerance: 0.015, claims: [theorem-6.1]}
  - {rate: rel_energy_interp, versus: h, expect: p, tolerance: 0.15, claims: [lemma-6.1]}
