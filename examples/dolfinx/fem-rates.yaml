# Needs a complex build of DOLFINx 0.5 or 0.10, and --allow-commands.
format: 2
name: dolfinx-fem-rates
title: DOLFINx's FEM has orders p and p + 1
description: >-
  The tolerances are those of the gate's square-orders. The first point of each order takes a while,
  to compile the forms.
command: [python3, ../../reference/dolfinx/solve.py]
timeout: 300
sweep:
  method: fem
  order: [1, 2, 3]
  k: 5
  cells: [16, 32, 64]
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.05}
  - {rate: rel_l2, versus: h, expect: p + 1, tolerance: 0.05}
