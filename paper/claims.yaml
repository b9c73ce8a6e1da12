# The paper's statements, in our own words. docs/ledgers.md describes the format.
# `measured` must be true of every suite, so it names no range: the report takes those from the run.
format: 1
title: Preasymptotic error analysis of higher order FEM and CIP-FEM for Helmholtz equation with high wave number
citation: Y. Du and H. Wu, arXiv:1401.4311
read: The whole text was read, but its figures were not seen.
introduction: The energy norm is $|||v|||^2 = \|\nabla v\|_0^2 + k^2\|v\|_0^2$.
verification: >-
  Two solvers that share no basis, assembly or factorisation agree. Both are held to values from DOLFINx, and from a second
  implementation in NumPy that covers every shape of cell, every flag and every norm. The checks are
  tested in turn: each night, faults such as a wrong sign, a misweighted penalty or an ignored flag are
  planted one at a time, and the gate must fail on each.
errata: errata.yaml

laws:
  - {id: order, title: "The $H^1$ error in $h$: $p$"}
  - {id: l2-order, title: "The $L^2$ error in $h$: $p + 1$"}
  - {id: h1-pollution-in-h, title: "The $H^1$ pollution in $h$: $2p$", scale: k * kh^(2*p)}
  - {id: pollution-in-h, title: "The $L^2$ pollution in $h$: $2p$", scale: k * kh^(2*p)}
  - {id: pollution-in-k, title: "The $H^1$ pollution in $k$ at fixed $kh$: 1"}

figures:
  - id: pollution-constant
    kind: prediction
    title: The pollution's constant, with no fitted number
    caption: >-
      A plane wave's pollution on the square, against $k$ times its phase error times the root mean square length of
      its way.
  - id: figure-1
    kind: error-by-mesh
    title: Figure 1. Errors against 1/h
    caption: Where a curve lies above its dotted interpolant, the gap is pollution.
  - id: figure-2
    kind: error-by-k
    title: Figure 2. Errors against k at kh/p = 1
    caption: >-
      FEM's error grows until it saturates, and CIP-FEM's stays close to the interpolant's. Any
      sawtooth comes from rounding k/p up to whole cells.
  - id: figure-3
    kind: critical-size
    title: Figure 3. The critical mesh size at {tolerance}
    caption: >-
      The largest h with an error of at most {tolerance}. A dotted line has the slope that a check
      expects.
  - id: waves
    kind: waves
    title: The wave and its error
    caption: >-
      Real parts on the unit square, all on one scale: 1 is the height that 98% of the first picture
      stays within.
  - id: phase-by-angle
    kind: phase-by-angle
    title: The phase error by angle
    caption: >-
      The tuned penalties are exact along the axes. What they leave on the diagonal is the source of
      CIP-FEM's slow rise in Figure 2.
  - id: cost
    kind: cost
    title: Error against seconds
    caption: Each curve refines the mesh at one k. Lower left is better.

claims:
  - id: continuity
    label: Section 2
    title: Continuity of the form
    statement: >-
      $|a(u, v) - k^2(u, v) + ik\langle u, v\rangle| \lesssim |||u|||\,|||v|||$, uniformly in $k$.
    hypotheses: $u, v \in H^1$.
    measured: The best constant over all of $V_h$, against $k$.

  - id: remark-2.1a
    title: Zero penalties give FEM
    statement: CIP-FEM with every $\gamma_j = 0$ is the standard method.
    hypotheses: None.
    measured: The errors of both methods, which must agree to rounding.

  - id: remark-2.1c
    title: Higher jumps help higher orders
    statement: >-
      For $p > 1$, penalising the jumps of all normal derivatives up to order $p$ removes more
      pollution than penalising the first alone.
    hypotheses: Uniform box grids.
    measured: >-
      The pollution with the tuned penalties, against that with the tuned $\gamma_1$ alone, at
      $kh = p$.
    limits: One choice of a lone first penalty is tried, not the best possible one.
    slack: The gain is far more than the factor of two that is asked, and grows with $k$.

  - id: remark-2.1d
    title: Imaginary penalties are stable on any mesh
    statement: >-
      If the penalties have positive imaginary parts, the discrete problem is stable whatever $k$
      and $h$ are.
    hypotheses: $\mathrm{Im}\,\gamma_j > 0$. The paper quotes this from earlier work.
    measured: >-
      The largest $k\|u_h\|_0 / \|f\|_0$ over all $f$, on a fixed
      coarse grid while $k$ passes through its resonances; and the same for FEM.
    slack: Once the mesh no longer resolves the wave, the constant falls far below its bound.

  - id: remark-2.1e
    title: The sign convention
    statement: >-
      With $-ik$ in the boundary condition, the penalties must have nonpositive imaginary parts.
    hypotheses: Time dependence $e^{-i\omega t}$.
    measured: Stability under our own convention, as for Remark 2.1(d).
    untestable: >-
      That problem is the complex conjugate of ours, so the remark is an identity with nothing of
      its own to measure. Its mirror image is tested, and a penalty of the wrong sign is refused.

  - id: consistency
    label: Section 2
    title: The penalties are consistent
    statement: If $u \in H^{p+1}$, then $J(u, v) = 0$, so $u$ solves the equations of CIP-FEM too.
    hypotheses: None.
    measured: >-
      The energy of the discrete solution over that of a polynomial in the discrete space, with large
      complex penalties, on every shape of cell, straight and curved.
    slack: It is an identity, so there is no neighbouring law to reject.

  - id: lemma-3.1
    title: Splitting of the solution
    statement: >-
      The solution is a sum $u_E + u_A$ with $|u_E|_j \lesssim k^{j-2} C_{f,g}$ for $j \leq 2$ and
      $|u_A|_j \lesssim k^{j-1} C_{f,g}$ for all $j$, where $C_{f,g} = \|f\|_0 + \|g\|_{1/2}$.
    hypotheses: A strictly star-shaped domain with analytic boundary; $f \in L^2$, $g \in H^{1/2}$.
    measured: >-
      Two consequences, $|||u||| \lesssim C_{f,g}$ and the approximation bound of Lemma 3.4, as $k$ grows.
    untestable: >-
      It says that a splitting exists, for all data. No finite computation can exhibit that or rule
      it out. Its consequences are tested in its place.

  - id: remark-3.1
    title: Stability of the exact solution
    statement: $k\|u\|_0 + \|u\|_1 \lesssim \|f\|_0 + \|g\|_{L^2(\Gamma)}$, uniformly in $k$.
    hypotheses: A strictly star-shaped domain.
    measured: The ratio of the two sides against $k$, for the Bessel solution and a plane wave.
    limits: The remark's bound on second derivatives is covered under Lemma 3.2.

  - id: lemma-3.2
    title: Higher derivatives grow like powers of k
    statement: $\|u\|_s \lesssim k^{s-1} C_{s-2,f,g}$ for $s \geq 2$.
    hypotheses: As in Lemma 3.1, with $f \in H^{s-2}$ and $g \in H^{s-3/2}$.
    measured: >-
      For $s = p + 1 = 2, 3, 4$, the interpolation error over $h^p$, which is a multiple of $|u|_s$
      on fine meshes, divided by $k^p$ and the $L^2$ norms of the data.
    limits: The seminorm is measured through interpolation, not by differentiating.

  - id: lemma-3.3
    title: Approximation
    statement: >-
      Some $\hat u_h \in V_h$ has $\|u - \hat u_h\|_0 + h\|u - \hat u_h\|_1 \lesssim h^s |u|_s$.
    hypotheses: $u \in H^s$ with $1 \leq s \leq p + 1$.
    measured: >-
      The orders of the interpolant on the square and the disk, for the smooth Bessel solution, and for
      $r^a$, which lies in $H^s$ for $s < a + 1$ only.

  - id: lemma-3.4
    title: Approximation, explicit in k
    statement: >-
      Some $\hat u_h$ has $\|u - \hat u_h\|_0 + h\,|||u - \hat u_h||| \lesssim (h^2 + h(kh)^p)\,C_{f,g}$.
    hypotheses: $u$ solves the problem with $f \in L^2$ and $g \in H^{1/2}$.
    measured: >-
      The left side over the right, with $L^2$ norms of the data: against $k$ at fixed $kh$ for smooth data, and
      against $h$ for a source that is barely in $L^2$.
    limits: &apart Each term of the bound is tested by itself. No case has rough data at a high $k$.

  - id: lemma-3.5
    title: The elliptic projection in negative norms
    statement: >-
      $\|\varphi - P_h\varphi\|_{-j} \lesssim h^{j+1} \inf \|\varphi - \varphi_h\|_1$ for
      $-1 \leq j \leq p - 1$.
    hypotheses: $\varphi \in H^1$.
    measured: >-
      On the square and the disk, the order gained over the $H^1$ error for each $j$, for a smooth
      function. Rough functions are tried at $j = 0$ only.
    limits: &spectral >-
      Negative norms are the spectral ones of (4.5), from the square's Neumann eigenfunctions, or on
      the disk from elements of order $p + 3$. They equal the dual norms for $j = 1$ and are weaker beyond.

  - id: lemma-3.6
    title: The L2 projection in negative norms
    statement: >-
      $\|\varphi - Q_h\varphi\|_{-j} \lesssim h^j \inf \|\varphi - \varphi_h\|_0$ for
      $0 \leq j \leq p + 1$.
    hypotheses: $\varphi \in L^2$.
    measured: >-
      The order gained over the $L^2$ error for each $j$, for a smooth function. Rough functions are tried at $j
      = 0$ only.
    limits: *spectral

  - id: norm-equivalences
    label: Section 4
    title: Spectral, discrete and Sobolev norms
    statement: >-
      $\|v\|_j \simeq \|v\|_{j*}$ for $j \geq 0$ and $\|v\|_{j*} \lesssim \|v\|_j$ for $j < 0$. On $V_h$,
      $\|v_h\|_{0,h} = \|v_h\|_0$ and $\|v_h\|_{1,h} = \|v_h\|_1$.
    hypotheses: A smooth domain, and $v$ in the domain of $A^{j/2}$.
    measured: >-
      The two identities, and $\|v_h\|_{-1,h} \leq \|v_h\|_{-1}$, for one discrete function on the
      square and the disk. The discrete norms of orders $-2$ to 2 of an eigenfunction of the disk,
      against its spectral norms.
    limits: >-
      For $|j| > 1$ no Sobolev or dual norm is computed, so the constants of the equivalence are not
      measured.
    slack: The norms are compared on single meshes, so no power of $h$ is ruled out.

  - id: lemma-4.1
    title: Inverse estimates in discrete norms
    statement: $\|v_h\|_{j,h} \lesssim h^{-1}\|v_h\|_{j-1,h}$ for every integer $j$.
    hypotheses: A quasi-uniform mesh.
    measured: >-
      The best constant as $h$ shrinks. For every $j$ it is $h$ times the root of the largest
      eigenvalue of $A_h$.

  - id: lemma-4.2
    title: Discrete against true negative norms
    statement: >-
      $\|v_h\|_{-j,h} \lesssim \sum_{m \leq j} h^{j-m}\|v_h\|_{-m}$ for $0 \leq j \leq p + 1$.
    hypotheses: A quasi-uniform mesh.
    measured: >-
      Over all of $V_h$, the order in $h$ of the gap between $\|v_h\|_{-j,h}$ and $\|v_h\|_{-j}$, which is $j$
      within the lemma's range and stops growing beyond it. And the best constant, with the squares
      summed on the right.
    limits: &coarse >-
      On the disk the gap is shown to have only three quarters to four fifths of its order. Its slope rises toward $j$ as the
      mesh is refined, but dense matrices end before it gets there.

  - id: theorem-5.1
    title: Preasymptotic error of FEM
    statement: >-
      $|||u - u_h||| \lesssim (1 + k(kh)^p) \inf |||u - z_h|||$ and
      $\|u - u_h\|_0 \lesssim (h + (kh)^p) \inf |||u - z_h|||$.
    hypotheses: $k(kh)^{2p} \leq C_0$, on a smooth strictly star-shaped domain.
    measured: >-
      The best constants of both bounds over all solutions, along $k(kh)^{2p}$ = constant, with limits on both sides.
      The mesh on which quasi-optimality begins. And each left side over its right side for a plane wave, which
      reaches higher $k$.
    limits: &needless >-
      The worst solution is sought among elements of order $p + 3$. No run shows that the mesh condition is
      needed: without it the error saturates, while the right sides go on growing. The plane wave's checks have
      upper limits only.

  - id: corollary-5.1
    title: Rates and pollution of FEM
    statement: >-
      $\|u - u_h\|_1 \leq C_1 (kh)^p + C_2\,k(kh)^{2p}$ and
      $k\|u - u_h\|_0 \leq C_1 (kh)^{p+1} + C_2\,k(kh)^{2p}$.
    hypotheses: $k(kh)^{2p} \leq C_0$, and $C_{p-1,f,g} \lesssim 1$, with that norm of the data from Lemma 3.2.
    measured: >-
      Relative errors, since the solutions are not scaled to data of norm 1. The orders $p$ and $p + 1$. The
      pollution $P_h u - u_h$ against $k$ and against $h$, and its size for a plane wave against a prediction.
      $C_1$ and $C_2$, fitted at low $k$ and tried at higher $k$ and on finer meshes.
    limits: >-
      The pollution's order in $h$ is measured in $H^1$ on the square alone. Elsewhere it is measured in $L^2$,
      where terms of lower order hide less of it.

  - id: remark-5.1a
    title: The pollution is the phase error
    statement: FEM's discrete wave number $\omega$ has $|k - \omega| = O(k^{2p+1}h^{2p})$.
    hypotheses: Uniform box grids and small $kh$.
    measured: >-
      The order and the constant of the phase error from the Bloch symbol, for $p$ = 1 to 6. And the pollution
      of a plane wave, against the phase error that it gathers on its way.

  - id: remark-5.1b
    title: The mesh condition is a practical one
    statement: >-
      An accurate solution needs a small pollution, and so a small $k(kh)^{2p}$. The theorem asks for no more
      than that.
    hypotheses: None.
    measured: >-
      The error along $k(kh)^{2p}$ = constant, where it stays put, and along fixed $kh$, where it
      does not stay small.

  - id: remark-5.1c
    title: Weaker than the older conditions
    statement: >-
      For $p > 1$ the condition admits coarser meshes than $k(kh)^{p+1} \leq C_0$, and so than
      $k(kh)^p \leq C_0$ and $k^2 h \leq C_0$.
    hypotheses: None.
    measured: >-
      The error along each older condition. It falls as $k$ grows, which shows that they refine more
      than a fixed accuracy needs.

  - id: remark-5.1d
    title: Estimates in other norms
    statement: The error can be bounded in negative and in higher discrete Sobolev norms as well.
    hypotheses: Those of Theorem 5.1. The remark gives no formula.
    measured: >-
      The order $p + 1 + j$ of $\|u - u_h\|_{-j}$ for $j \leq p - 1$, and the proof's bound
      $\|\theta_h\|_{m,h} \lesssim k^m\|\theta_h\|_0 + h^{1-m}\,|||u - P_h u|||$ for $m \leq p$.

  - id: corollary-5.2
    title: Stability of FEM
    statement: $\|\nabla u_h\|_0 + k\|u_h\|_0 \lesssim C_{f,g}$, so the method is well posed.
    hypotheses: $k(kh)^{2p} \leq C_0$.
    measured: >-
      Along the mesh condition, the ratio of the two sides for a plane wave, and the worst case of $k\|u_h\|_0 /
      \|f\|_0$ over all $f$. Off the condition, that worst case has peaks.
    limits: &sources The worst case is over $f$, with $g = 0$.

  - id: remark-5.2a
    title: As stable as the exact solution
    statement: The bound on $u_h$ has the same order in $k$ as that on $u$.
    hypotheses: $k(kh)^{2p} \leq C_0$.
    measured: $|||u_h||| \,/\, |||u|||$ along the mesh condition.

  - id: remark-5.2b
    title: Coarse meshes are an open problem
    statement: Whether FEM is well posed for large $k(kh)^{2p}$ in 2D and 3D is not known.
    hypotheses: None.
    measured: FEM's worst-case stability constant on a fixed coarse mesh, which shows peaks.
    untestable: >-
      It reports the state of knowledge and asserts nothing. In its place we show that the uniform
      bound of Corollary 5.2 is lost on coarse meshes.

  - id: lemma-6.1
    title: Approximation with jumps
    statement: >-
      Some $\hat u_h$ has $\|u - \hat u_h\|_0 + h\,E_\gamma(u, \hat u_h) \lesssim h^s|u|_s$.
    hypotheses: $u \in H^s$ with $1 \leq s \leq p + 1$, and bounded penalties.
    measured: The orders of the interpolant's jumps and whole error, for smooth and rough functions.

  - id: lemma-6.2
    title: Approximation with jumps, explicit in k
    statement: >-
      Some $\hat u_h$ has
      $\|u - \hat u_h\|_0 + h\,\mathbb{E}_\gamma(u, \hat u_h) \lesssim (h^2 + h(kh)^p)\,C_{f,g}$.
    hypotheses: Those of Lemma 3.4, and bounded penalties.
    measured: As for Lemma 3.4, jumps included.
    limits: *apart

  - id: lemma-6.3
    title: Coercivity above a threshold
    statement: >-
      There is a $\gamma_0 < 0$ such that $a_\gamma(v_h, v_h) \simeq \|\nabla v_h\|_0^2$ whenever
      $\gamma_0 \leq \gamma_j \lesssim 1$.
    hypotheses: Real penalties on a shape-regular mesh.
    measured: >-
      The least admissible $\gamma_0$ as $h$ shrinks. On the square, the coercivity constant just above
      and just below it, and that of the tuned penalties. On the disk, that of the cases' negative ones.
    limits: On the disk $\gamma_0$ settles for $p = 1$ only, on the meshes that dense matrices reach.

  - id: remark-6.1
    title: The penalised norm is the H1 norm
    statement: $\|v_h\|_{1,\gamma} \simeq \|v_h\|_1$ on $V_h$. (The first of two Remarks 6.1.)
    hypotheses: Bounded penalties.
    measured: The best constant for $|\gamma_j| = 1$ as $h$ shrinks.

  - id: lemma-6.4
    title: The penalised projection in negative norms
    statement: >-
      $\|\varphi - P_{h,\gamma}\varphi\|_{-j} \lesssim h^{j+1} \inf E_\gamma(\varphi, \varphi_h)$ for
      $-1 \leq j \leq p - 1$.
    hypotheses: $\varphi \in H^1$, and the penalties of Lemma 6.3.
    measured: >-
      On the square and the disk, the order gained over the best error for each $j$, for a smooth
      function. Rough functions are tried at $j = 0$ only.
    limits: *spectral

  - id: lemma-6.5
    title: Inverse estimates with penalties
    statement: $\|v_h\|_{j,h,\gamma} \lesssim h^{-1}\|v_h\|_{j-1,h,\gamma}$ for every integer $j$.
    hypotheses: The penalties of Lemma 6.3.
    measured: The best constant as $h$ shrinks, from the largest eigenvalue of $A_{h,\gamma}$.

  - id: lemma-6.6
    title: Penalised against true negative norms
    statement: >-
      $\|v_h\|_{-j,h,\gamma} \lesssim \sum_{m \leq j} h^{j-m}\|v_h\|_{-m}$ for $0 \leq j \leq p + 1$.
    hypotheses: The penalties of Lemma 6.3.
    measured: The gap's order and the best constant, as for Lemma 4.2, within the lemma's range.
    limits: *coarse

  - id: theorem-6.1
    title: Preasymptotic error of CIP-FEM
    statement: >-
      $\mathbb{E}_\gamma(u, u_h) \lesssim (1 + k(kh)^p) \inf \mathbb{E}_\gamma(u, z_h)$ and
      $\|u - u_h\|_0 \lesssim (h + (kh)^p) \inf \mathbb{E}_\gamma(u, z_h)$.
    hypotheses: $k(kh)^{2p} \leq C_0$, and the real penalties of Lemma 6.3.
    measured: >-
      The best constants and the plane wave's ratios, as for Theorem 5.1, with the jumps. On the disk the
      negative penalties keep the form coercive, but lie below the uniform $\gamma_0$ of Lemma 6.3 for $p > 1$.
    limits: *needless

  - id: corollary-6.1
    title: Rates and pollution of CIP-FEM
    statement: >-
      $\|u - u_h\|_1 \leq C_1 (kh)^p + C_2\,k(kh)^{2p}$ and
      $k\|u - u_h\|_0 \leq C_1 (kh)^{p+1} + C_2\,k(kh)^{2p}$.
    hypotheses: Those of Theorem 6.1, and $C_{p-1,f,g} \lesssim 1$.
    measured: >-
      As for Corollary 5.1. The tuned penalties make $C_2$ too small to fit, so the pollution's
      orders are measured with fixed penalties, of both signs for the order in $h$.

  - id: remark-6.1a
    title: The same bounds as FEM
    statement: >-
      With real penalties CIP-FEM obeys FEM's estimates under FEM's mesh condition. (The second of
      two Remarks 6.1.)
    hypotheses: Those of Theorem 6.1.
    measured: The constants and ratios of Theorem 6.1.

  - id: remark-6.1b
    title: Tuning removes most of the pollution
    statement: Well-chosen penalties make the pollution much smaller than FEM's.
    hypotheses: Uniform box grids.
    measured: >-
      The pollution of the tuned penalties against $k$ and against FEM's; the two orders in phase that the
      single penalty of cip-top gains; and the worst case over all solutions.

  - id: corollary-6.2
    title: Stability of CIP-FEM
    statement: $\|\nabla u_h\|_0 + k\|u_h\|_0 \lesssim C_{f,g}$, so the method is well posed.
    hypotheses: Those of Theorem 6.1.
    measured: As for Corollary 5.2, along the mesh condition only.
    limits: *sources

  - id: model-problem
    label: Section 7
    title: The model problem
    statement: >-
      On the unit square with $f = \sin(kr)/r$, the solution is a cosine term minus a multiple of
      $J_0(kr)$, and a grid of $m \times m$ cells has $(pm)^2$ unknowns.
    hypotheses: None.
    measured: >-
      The source that each reading of the formula gives, by automatic differentiation; the unknowns;
      and every metric, against independent programs, between our two solvers or by an identity.

  - id: penalty-formulas
    label: Section 7
    title: The tuned penalties (7.4) to (7.6)
    statement: For $p = 1, 2, 3$ the given functions of $t = kh$ leave no phase error in 1D.
    hypotheses: A uniform grid.
    measured: The phase error from the Bloch symbol, along an axis and by angle.
    limits: The formulas have poles, the first at $t = 2\pi$, or at $t = 3.954$ for $p = 3$.
    slack: Each check holds one value against a limit, and tries no neighbouring law.

  - id: figure-1
    title: Errors against the mesh size
    statement: >-
      At $k = 5$ both methods follow the interpolant. At $k = 100$ FEM stays near 100% well after the
      interpolant has begun to fall, then falls faster than $h^p$, and ends at that rate. CIP-FEM
      does the same over a much shorter range.
    hypotheses: The model problem, $p = 1, 2, 3$, and the tuned penalties.
    measured: The relative $H^1$-seminorm errors, with a check for each phase.
    slack: The text gives no rate for the steep range or the plateau, so those limits are loose.

  - id: figure-2
    title: Errors against the wave number
    statement: >-
      At $kh/p = 1$ FEM's pollution dominates from some $k < 50$ on. CIP-FEM's can hardly be seen up
      to $k = 1000$, though for $p = 1$ the error rises very slowly.
    hypotheses: The model problem, $p = 1, 2, 3$, and the tuned penalties.
    measured: The errors against $k$, and where the pollution overtakes the best error.
    slack: That the pollution dominates is a lower limit, which it soon exceeds by far.

  - id: figure-3
    title: The critical mesh size
    statement: >-
      The largest $h$ with an error of at most 10% (Definition 7.1) falls like $k^{-(2p+1)/(2p)}$ for
      FEM, and like $k^{-1}$ for CIP-FEM.
    hypotheses: The model problem, $p = 1, 2, 3$, the tuned penalties, and large $k$.
    measured: That mesh size by search, and its slope against $k$.
    limits: In the paper suite, linear FEM stops at $k = 500$, where it has 22 million unknowns.
