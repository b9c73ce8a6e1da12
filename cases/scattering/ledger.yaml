# What the abstract says, in our own words. findings.yaml has our own results on the same problems.
format: 1
title: Sharp preasymptotic error bounds for the Helmholtz h-FEM
citation: J. Galkowski and E. A. Spence, arXiv:2301.03574
read: Only the abstract was read. It states two mesh conditions; the theorems, their norms and their hypotheses were not seen.
introduction: >-
  We take $C_{sol}$ to be the norm of $f \mapsto k^2 u$ in $L^2$, which grows like $k$ without trapping, as the abstract asks.
  It is measured on each mesh, as k times stability_constant.
verification: >-
  The scattered waves are driven by the incident wave alone, and judged against their series, which share no code
  with the finite elements. Boundary parts, coefficients and the PML are also held to values from DOLFINx.

claims:
  - id: asymptotic
    label: Asymptotic regime
    title: Quasi-optimality, if (hk)^p C_sol is small
    statement: >-
      If $(hk)^p\,C_{sol}$ is small enough, the Galerkin solution is quasi-optimal. The abstract recalls this as known.
    hypotheses: A fixed order $p$, and a large $k$.
    measured: The constant of quasi-optimality over all solutions, against $(hk)^p\,C_{sol}$.
    limits: >-
      Without trapping the obstacles are two walls and a block. The built-in round meshes do not serve: their cells are widest
      at the rim, the worst wave creeps toward it as $k$ grows, and the constant still rises at $k = 50$.
    slack: &ripple $C_{sol}/k$ has not settled at these $k$, so not every series rules out half a power of $k$.

  - id: preasymptotic
    label: Preasymptotic regime
    title: A small relative error, if (hk)^2p C_sol is small
    statement: >-
      If $(hk)^{2p}\,C_{sol}$ is small enough, the relative error for physical data can be made as small as one likes.
    hypotheses: >-
      Variable coefficients; Dirichlet, Neumann or penetrable obstacles; a radial PML, an absorbing condition or
      the exact Dirichlet-to-Neumann map.
    measured: The error of a scattered plane wave, and its polluted part, against $(hk)^{2p}\,C_{sol}$.
    limits: The obstacles are round, and there is one at a time. The Dirichlet-to-Neumann map is not built.
    slack: *ripple
