format: 1
title: Sharp preasymptotic error bounds for the Helmholtz h-FEM
citation: J. Galkowski and E. A. Spence, arXiv:2301.03574
introduction: >-
  Only the abstract of this paper could be read. The claims below are what it announces, in our words, and for
  problems that trap no ray, where the norm $C_{sol}$ of the solution operator grows like $k$. The theorems' own
  statements, norms and hypotheses were not seen. The last two claims are helmcheck's.
verification: >-
  The scattered waves are driven by the incident wave alone, and judged against their series, which share no code
  with the finite elements. Boundary parts, coefficients and the PML are also held to values from DOLFINx.

laws:
  - {id: order, title: "$H^1$ error in $h$: $p$"}
  - {id: l2-order, title: "$L^2$ error in $h$: $p + 1$"}
  - {id: pollution-in-h, title: "Pollution in $h$: $2p$", scale: k * kh^(2*p)}
  - {id: pollution-in-k, title: "Pollution in $k$ at fixed $kh$: 1", scale: k * kh^(2*p)}

figures:
  - id: scattered-wave
    kind: waves
    title: The wave that a sound-soft disk scatters, and its error
    caption: >-
      Real parts, on one scale. The incident wave comes from the right, so on the left the scattered one cancels
      it in the shadow. It dies in the PML, where no error is taken.

claims:
  - id: asymptotic
    label: Asymptotic regime
    title: Quasi-optimality
    statement: If $(hk)^p\,C_{sol}$ is small enough, the error is within a constant of the best.
    hypotheses: &setting >-
      Variable coefficients; Dirichlet, Neumann or penetrable obstacles; a radial PML, an absorbing condition or
      the exact Dirichlet-to-Neumann map.
    measured: >-
      The orders $p$ and $p + 1$, and the error over the best, for $p$ = 1, 2, 3: a sound-soft, a sound-hard and a
      penetrable disk, with either truncation; the sound-soft sphere; and smooth coefficients.
    limits: &round >-
      The obstacles are round, and there is one at a time. The Dirichlet-to-Neumann map is not built.

  - id: preasymptotic
    label: Preasymptotic regime
    title: The pollution is of the size k(kh)^2p
    statement: >-
      If $(hk)^{2p}\,C_{sol}$ is small enough, the relative error of a scattering problem is controllably small.
      Without trapping that is the mesh condition on $k(kh)^{2p}$.
    hypotheses: *setting
    measured: >-
      Both exponents of the pollution $P_h u - u_h$, for each of the three disks and $p$ = 1, 2, 3: that in $h$
      within an absorbing circle, and that in $k$ within a PML. The gate has $p = 1$, and $p = 2$ in $h$.
    limits: *round

  - id: non-trapping
    label: Hypothesis
    title: These obstacles trap no wave
    statement: The norm $C_{sol}$ grows like $k$.
    measured: >-
      The largest $k\|u_h\|/\|f\|$ over all sources inside the PML, which is then bounded. The penetrable disk is
      faster than its surroundings; a slower one would hold whispering-gallery modes.

  - id: pml
    label: The PML
    title: Its own error falls exponentially
    statement: What the layer reflects falls like $\exp(-2kS(R_2 - R_1)/3)$.
    measured: >-
      The error against the series of free space, on meshes so fine that the layer's own error is all that is left.

  - id: cip-auto
    label: cip-auto
    title: The penalties remove most of the pollution
    statement: At least half of FEM's excess over the best error is gone, for each kind of obstacle.
    measured: Within a PML, where FEM's pollution shows.
    slack: The methods are compared at single points, so no growth with $k$ is ruled out.
