format: 2
name: figure-1
title: Figure 1, errors against 1/h
claims: [figure-1]
suites: [paper]
figure: figure-1
description: >-
  "Follows the interpolant" is taken as within 15%, and "near 100%" as 70 to 150%. The windows are in
  cells. The steep range is where the pollution is below saturation and above the best error, and the
  last one is where it is under half of it, which leaves up to 0.2 in the slope.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: [5, 100]
  cells:
    by: k
    5: {from: 1, to: 768/p, factor: 2^(1/4)}
    100: {from: 1, to: {by: order, 1: 2500, 2: 700, 3: 370}, factor: 2^(1/4)}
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
    where: {k: 100}
    window: {cells: {by: order, 1: [1700, 2500], 2: [250, 700], 3: [120, 370]}}
    expect: p
    tolerance: 0.2
