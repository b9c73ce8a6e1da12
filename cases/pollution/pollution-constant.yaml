format: 2
name: pollution-constant
title: The pollution of a plane wave, predicted with no fitted number
claims: [remark-5.1a, corollary-5.1, corollary-6.1]
suites: [paper, nightly]
figure: pollution-constant
description: >-
  The wave gathers its phase error on its way across the square. So its pollution is k times the phase error times
  the root mean square length of that way. What the sides diffract and reflect is left out, and is under 3% from k = 200
  on. CIP-FEM has the top penalty c_p/2 or -c_p/2, and so 3/2 or 1/2 of FEM's phase error. The meshes keep the pollution
  under 20%, where the phase is still small.
sweep:
  method: [fem, cip]
  exact: plane
  order: [1, 2, 3, 4]
  k:
    by: method
    fem: {by: order, 1: [200, 260], 2: [200, 400, 700], 3: [200, 450, 1000], 4: [200, 450, 1000]}
    cip: {by: order, 1: [200, 220], 2: [200, 400], 3: [200, 450], 4: [200, 450]}
  kh: {by: order, 1: 0.14, 2: 0.8, 3: 1.8, 4: 3}
  angle: [0, 30]
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [1/24, -1/24]
      2: ["0,1/1440", "0,-1/1440"]
      3: ["0,0,1/201600", "0,0,-1/201600"]
      4: ["0,0,0,1/50803200", "0,0,0,-1/50803200"]
checks:
  - fit: rel_l2_pollution
    terms: &law [k * phase_error * sqrt(1/3 - tan(angle*pi/180)/6) / cos(angle*pi/180)]
    constants: [1]
    tolerance: 0.03
    where: {method: fem}
    claims: [remark-5.1a, corollary-5.1]
  - fit: rel_h1_pollution
    terms: *law
    constants: [1]
    tolerance: 0.03
    where: {method: fem}
    claims: [remark-5.1a, corollary-5.1]
  - fit: rel_l2_pollution
    terms: *law
    constants: [1]
    tolerance: 0.03
    where: {method: cip}
    claims: [corollary-6.1]
