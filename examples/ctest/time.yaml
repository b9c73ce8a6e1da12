format: 2
name: heat-in-time
description: The Crank-Nicolson rule has order 2. With 4,000 cells the error in space is under 1% of that in time.
command: [heat, '{cells}', '{steps}']
sweep: {cells: 4000, steps: [4, 8, 16, 32]}
checks:
  - {rate: error, versus: steps, expect: -2, tolerance: 0.1, window: auto}
