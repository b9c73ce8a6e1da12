format: 2
name: bounds-explicit-in-k
title: Stability and approximation, uniformly in k
claims: [lemma-3.1, remark-3.1, lemma-3.2, lemma-3.4, lemma-6.2]
suites: [gate, paper, nightly]
description: >-
  Each quantity is a lemma's left side over its right, and must not grow: a lost power of k would
  show as a slope of 1/2 or more. The data enter with their L2 norms, which are the smallest that
  the lemmas use. The plane wave shows that the bounds are sharp.
sweep:
  domain: [square, disk]
  method: cip
  exact: [bessel, plane]
  order: [1, 2, 3]
  k: {by: domain, square: [8, 16, 32, 64], disk: [12, 18, 30, 48]}
  kh: {by: domain, square: p/2, disk: p}
  angle: {by: exact, bessel: null, plane: 30}
  gamma: {by: domain, square: null, disk: {by: order, 1: 0.04, 2: "0.015,0.0003", 3: "0.01,3e-5,5e-7"}}
checks:
  - title: The solution's energy over the data
    rate: norm_energy / (norm_f + norm_g)
    versus: k
    where: {order: 2}
    max: 0.1
    claims: [lemma-3.1, remark-3.1]
  - title: The derivatives of order p + 1 over k^p and the data
    rate: rel_h1_interp * norm_h1 / (kh^p * (norm_f + norm_g))
    versus: k
    max: 0.1
    claims: [lemma-3.2]
  - title: The interpolation error over the bound of Lemma 3.4
    rate: (rel_l2_interp * norm_l2 * (1/h + k) + rel_h1_interp * norm_h1) / ((h + kh^p) * (norm_f + norm_g))
    versus: k
    max: 0.1
    claims: [lemma-3.1, lemma-3.4]
  - title: The same with jumps, over the bound of Lemma 6.2
    rate: (rel_l2_interp * norm_l2 / h + rel_energy_interp * norm_energy) / ((h + kh^p) * (norm_f + norm_g))
    versus: k
    max: 0.1
    claims: [lemma-6.2]
