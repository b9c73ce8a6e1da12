format: 2
name: figure-1-small
title: Figure 1 on fewer and coarser meshes
claims: [figure-1]
suites: [gate, nightly]
figure: figure-1
description: The checks of figure-1, where they are argued. Only p = 3 reaches the last range here.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: [5, 100]
  cells:
    by: k
    5: {from: 2, to: 64, factor: 2}
    100: {from: 8, to: {by: order, 1: 370, 2: 91, 3: 190}, factor: {by: order, 1: 2^(1/2), 2: 2^(1/4), 3: 2^(1/4)}}
  metrics: [rel_h1, rel_h1_interp]
checks:
  - title: At k = 5 both methods follow the interpolant
    bound: rel_h1 / rel_h1_interp
    where: {k: 5}
    window: {kh: [0, p]}
    expect: 1
    tolerance: 0.15
  - title: At k = 100 FEM stays near 100%
    bound: rel_h1
    where: {k: 100, method: fem}
    window: &plateau {cells: {by: order, 1: [1, 128], 2: [1, 32], 3: [1, 19]}}
    min: 0.7
    max: 1.5
  - title: Within that range the interpolant's error has fallen below a third
    bound: rel_h1_interp
    where: {k: 100, method: fem}
    window: *plateau
    of: min
    max: 1/3
  - title: Then FEM falls faster than h^p
    rate: rel_h1
    versus: h
    where: {k: 100, method: fem}
    window: {cells: {by: order, 1: [180, 370], 2: [45, 80], 3: [22, 33]}}
    min: p + 0.5
  - title: CIP-FEM follows the interpolant from kh = p on
    bound: rel_h1 / rel_h1_interp
    where: {k: 100, method: cip}
    window: {kh: [0, p]}
    expect: 1
    tolerance: 0.15
  - title: Before that it too is near 100%, between the penalties' poles at 8 and 16 cells
    bound: rel_h1
    where: {k: 100, method: cip}
    window: {cells: [10, 14]}
    min: 0.7
    max: 1.5
  - title: FEM is still polluted from kh = p on
    bound: rel_h1 / rel_h1_interp
    where: {k: 100, method: fem}
    window: {kh: [0, p]}
    of: max
    min: 1.25
  - title: At k = 100 both methods end at the interpolant's rate
    rate: rel_h1
    versus: h
    where: {k: 100, order: 3}
    window: {cells: [120, 370]}
    expect: p
    tolerance: 0.2
