format: 2
name: differences
description: Central differences have order 2. With kh <= 0.1 the next term moves the slope by under 0.05.
command: [python3, differences.py]
timeout: 10
sweep:
  k: 10
  cells: [100, 200, 400]
checks:
  - {rate: max_error, versus: h, expect: 2, tolerance: 0.05}
