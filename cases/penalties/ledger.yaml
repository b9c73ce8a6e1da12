# helmcheck's own results. docs/penalties.md has the method.
format: 1
title: The penalties of cip-auto
citation: helmcheck's own measurements, and no claims of Du and Wu
introduction: >-
  No novelty is claimed. Penalties that cancel the phase error are due to Du and Wu (arXiv:1401.4311) on box grids,
  for any order to Zhou and Wu (arXiv:2203.10813), and on equilateral triangles are usually credited to Han and Wu.
  These are fitted to all directions, and to irregular cells.

figures:
  - id: figure-2-extended
    kind: error-by-k
    title: Figure 2 carried on, with the penalties of cip-auto
    caption: >-
      At kh = p. The paper's penalties are exact along the axes, and what they leave in the other directions
      shows in the end. Linear elements have one penalty, so there is little to gain for them.

claims:
  - id: grids
    label: Box grids
    title: No pollution to speak of
    statement: >-
      On the square at $kh = p$, for $p$ = 2 to 6, the $H^1$ error is at most 1.05 times the interpolant's up to
      $k = 2500$, and 1.1 times up to $k = 10000$.
    measured: The paper's problem.

  - id: phase
    label: Phase
    title: A smaller worst phase error than with the paper's penalties
    statement: For $p$ = 1, 2, 3 and $kh \leq p$, on the square and the cube.
    measured: The largest phase error over directions that the fit does not use, against the paper's on the diagonal.
    limits: >-
      Within about 0.3 of $kh = \pi$ the waves meet a stop band. The paper's penalties close it for $p$ = 2 and 3,
      and do better there.
    slack: The claim is only that the error is smaller. In most directions it is far smaller.

  - id: triangles
    label: Triangles
    title: Near the best error on Gmsh's triangles
    statement: >-
      Where FEM has five times the best $H^1$ error, cip-auto has at most 1.3 times on frontal
      and on Delaunay meshes.
    measured: >-
      Plane waves on meshes that the fit has not seen. For $p$ = 1 and 2 the stored meshes are too small for that
      factor of five; reference/benchmark/penalty_table.py makes larger ones.
    limits: Where even the best error exceeds 25%, an irregular mesh scatters the wave, and no penalty mends that.
    slack: Each mesh is tried at single wave numbers, so no growth with $k$ is ruled out.

  - id: other-meshes
    label: Other meshes
    title: Half of FEM's excess is gone
    statement: >-
      On tetrahedra, quadrilaterals, the built-in triangles and the disk, the error lies nearer to the best than to
      FEM's.
    measured: Plane waves, where FEM's pollution shows.
    limits: The gain shrinks with the order on strongly distorted quadrilaterals, where coercivity caps the penalties.
    slack: Each mesh is tried at single wave numbers, so no growth with $k$ is ruled out.

  - id: orders
    label: Orders
    title: The orders p and p + 1 stay
    statement: On fine meshes cip-auto converges as FEM does, and its error is FEM's.
    measured: Both orders on the square's boxes and triangles, and on the disk.

  - id: worst-case
    label: Worst case
    title: No gain for the worst data
    statement: >-
      Over all solutions, the error over the best one grows like $k$ at fixed $kh$, and is larger than FEM's. The gains above
      are for smooth waves.
    measured: The constant of quasi-optimality at $kh = p$.
