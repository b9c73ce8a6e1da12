format: 2
name: cip-pollution-order-in-h
title: CIP-FEM's pollution has order 2p in h
claims: [corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The top penalty is c_p/2 or -c_p/2, so the pollution is three halves or one half of FEM's. It is
  measured in L2, where the penalties' boundary layer, of order p + 1/2 in H1, stays out of sight. The
  phase error's next term moves a slope by up to 0.08 p, if the cubic meshes go down to kh = 0.75.
sweep:
  method: cip
  order: [1, 2, 3]
  k: {by: order, 1: 40, 2: 100, 3: 160}
  cells: {by: order, 1: [100, 141, 200, 283], 2: [80, 100, 126, 160], 3: [90, 108, 126, 150, 180, 216]}
  gamma:
    by: order
    1: ["1/24", "-1/24"]
    2: ["0,1/1440", "0,-1/1440"]
    3: ["0,0,1/201600", "0,0,-1/201600"]
checks:
  - {rate: rel_l2_pollution, versus: h, expect: 2*p, tolerance: 0.08*p, law: pollution-in-h}
