format: 2
name: preasymptotic-regime-small
title: Along (hk)^2p C_sol = constant, for p = 2
ledger: ledger.yaml
claims: [preasymptotic]
suites: [gate, paper, nightly]
description: >-
  As preasymptotic-regime, for the sound-soft disk.
sweep:
  domain: annulus
  cell: quad
  exact: sound-soft
  order: 2
  k: [20, 27, 36]
  kh: (100/k)^(1/4)
  angle: 20
  pml: 1,1.25,80/k
checks:
  - title: The meshes follow the condition
    bound: kh^(2*p) * k * stability_constant
    versus: k
    of: spread
    max: 1.5
  - title: The relative error does not grow
    rate: rel_h1
    versus: k
    max: 0.1
  - title: Its polluted part over the condition's left side
    bound: rel_h1_pollution / (kh^(2*p) * k * stability_constant)
    versus: k
    of: spread
    max: 1.7
