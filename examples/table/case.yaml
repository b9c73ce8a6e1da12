format: 2
name: errors-from-a-table
description: The table holds FEM's errors at k = 5, which are within 0.05 of their orders.
table: errors.csv
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.05}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.05}
