format: 2
name: cip-pollution-fixed-penalty
title: With a fixed penalty CIP-FEM has FEM's orders of pollution
claims: [corollary-6.1]
suites: [gate, paper, nightly]
description: >-
  The top penalty +c_p doubles FEM's leading phase error, so the pollution stands clear of the other
  terms. Meshes and tolerances are as for FEM, with kh a little smaller to stay below saturation.
sweep:
  method: cip
  order: [1, 2, 3]
  k: [50, 80, 126, 200]
  kh: {by: order, 1: 0.4, 2: 1, 3: 2}
  gamma: {by: order, 1: 1/12, 2: "0,1/720", 3: "0,0,1/100800"}
checks:
  - {rate: rel_h1_pollution / kh^(2*p), versus: k, expect: 1, tolerance: 0.15, law: pollution-in-k}
