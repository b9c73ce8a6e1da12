format: 2
name: notes-orders
ledger: ledger.yaml
claims: [theorem-5.1]
description: With kh <= 0.25 the error's next term moves a slope by under 0.05.
sweep:
  exact: plane
  angle: 30
  order: [1, 2]
  k: 4
  cells: [16, 24, 36, 54]
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.05}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.05}
