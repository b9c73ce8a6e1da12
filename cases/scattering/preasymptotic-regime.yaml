format: 2
name: preasymptotic-regime
title: Along (hk)^2p C_sol = constant
ledger: ledger.yaml
claims: [preasymptotic]
suites: [nightly]
description: >-
  The best error falls like 1/sqrt(k) along the condition, and the pollution stays. So a smaller constant gives a
  smaller error at every k. The spreads allow for C_sol/k, which still rises by up to 30% here, and for the 13% of
  ripple that obstacle-pollution-in-k explains.
sweep:
  domain: [annulus, disk]
  radii: 0.5,1
  cell: quad
  exact: {by: domain, annulus: [sound-soft, sound-hard], disk: penetrable}
  coef-a: {by: domain, annulus: null, disk: "if(r<0.5,2,1)"}
  coef-n: {by: domain, annulus: null, disk: "if(r<0.5,0.5,1)"}
  order: [1, 2, 3]
  k: {by: order, 1: [12, 16, 22, 30], 2: [24, 32, 44, 60], 3: [36, 48, 64, 86]}
  kh: {by: order, 1: (4/k)^(1/2), 2: (100/k)^(1/4), 3: (8000/k)^(1/6)}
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
