# helmcheck's own results. docs/scattering.md has the method.
format: 1
title: Obstacles, trapping and high orders
citation: helmcheck's own measurements, and the claims of no paper
verification: >-
  The scattered waves are driven by the incident wave alone, and judged against their series, which share no code
  with the finite elements. Boundary parts, coefficients and the PML are also held to values from DOLFINx.

laws:
  - {id: order, title: "The $H^1$ error in $h$: $p$"}
  - {id: l2-order, title: "The $L^2$ error in $h$: $p + 1$"}
  - {id: pollution-in-h, title: "The $L^2$ pollution in $h$: $2p$", scale: k * kh^(2*p)}
  - {id: pollution-in-k, title: "The $H^1$ pollution in $k$ at fixed $kh$: 1"}

figures:
  - id: scattered-wave
    kind: waves
    title: The wave that a sound-soft disk scatters, and its error
    caption: >-
      Real parts, on one scale. The incident wave comes from the right, so on the left the scattered one cancels
      it in the shadow. It dies in the PML, where no error is taken.

claims:
  - id: orders
    label: Orders
    title: Obstacles and coefficients keep the orders
    statement: The error has the order $p$ in $H^1$ and $p + 1$ in $L^2$, and on fine meshes it is near the best.
    hypotheses: &setting >-
      Variable coefficients; a sound-soft, sound-hard or penetrable obstacle; a radial PML or an absorbing condition.
    measured: Both orders, and the error over the best one.
    limits: &round The obstacles are round, and there is one at a time.

  - id: pollution
    label: Pollution
    title: Without trapping, the pollution is of the size k(kh)^2p
    statement: The law that Du and Wu prove without an obstacle holds around these obstacles too.
    hypotheses: *setting
    measured: >-
      Both exponents of the pollution $P_h u - u_h$: that in $h$ within an absorbing circle, and that in $k$ within a PML.
    limits: *round

  - id: non-trapping
    label: No trapping
    title: These three obstacles trap no wave
    statement: >-
      $C_{sol}$, the norm of $f \mapsto k^2 u$ in $L^2$, grows like $k$. The penetrable disk is faster than its
      surroundings.
    measured: The largest $k\|u_h\|/\|f\|$ over all sources inside the PML, at closely spaced $k$.
    limits: A resonance that is narrower than the spacing in $k$ shows only by its flanks.

  - id: trapping
    label: Trapping
    title: A slow disk has quasi-resonances
    statement: >-
      At the real part of a resonance $k_m$, $C_{sol}/k$ is about $1/(2n\,|\mathrm{Im}\,k_m|)$, which grows
      exponentially with $m$.
    hypotheses: A disk of radius 0.5 with $n = 4$.
    measured: $C_{sol}$ against the resonances, which are roots of the disk's Bessel equation.
    slack: The heights are compared at single points, so no power of $k$ is ruled out.

  - id: high-order
    label: High orders
    title: An order that grows like log k removes the pollution
    statement: >-
      With $p = \log k$ and $kh = p/2$ the error stays near the best one. With $kh = p$ it does not.
    hypotheses: >-
      A plane wave on the square. The abstract of Melenk and Sauter's convergence analysis states quasi-optimality if $kh/p$ is
      small enough and $p$ grows like $\log k$.
    measured: The energy error over the least possible one.
    limits: $p$ stops at 6, so $k$ stops at 403.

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
