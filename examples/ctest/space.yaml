format: 2
name: heat-in-space
description: Central differences have order 2. With 2,000 steps the error in time is under 1% of that in space.
command: [heat, '{cells}', '{steps}']
sweep: {cells: [8, 16, 32, 64], steps: 2000}
checks:
  - {rate: error, versus: h, expect: 2, tolerance: 0.1, window: auto}
