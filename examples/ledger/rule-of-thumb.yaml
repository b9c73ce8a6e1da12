format: 2
name: notes-rule-of-thumb
ledger: ledger.yaml
claims: [rule-of-thumb]
figure: rule-of-thumb
description: The limits are those that the claim and its erratum state.
sweep:
  exact: plane
  angle: 30
  order: 1
  k: [5, 10, 20, 40, 80]
  kh: 2*pi/10
  metrics: [rel_h1_interp]
checks:
  - {bound: rel_h1, window: {k: [5, 10]}, max: 0.25}
  - {bound: rel_h1, window: {k: [80, 80]}, expect: 0.46, tolerance: 0.005, erratum: pollution}
