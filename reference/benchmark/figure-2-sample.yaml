format: 1  # the releases that it is timed beside must read it too
name: figure-2-sample
description: Every 29th k of Figure 2, to be timed. The check only sees to it that the errors are there.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {from: 13, to: 1000, step: 29}
  kh: p
  metrics: [rel_h1, rel_h1_interp]
checks:
  - {bound: rel_h1, max: 2}
