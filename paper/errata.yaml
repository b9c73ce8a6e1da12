# Misprints, corrections and extensions. A check that carries `erratum: ID` asserts the finding. Only a
# correction gives its claims the verdict "differs".
format: 1
errata:
  - id: exact-solution
    kind: misprint
    title: The exact solution is misprinted
    claims: [model-problem]
    paper: Its first term is $\cos(kr)/r$.
    finding: >-
      It must be $\cos(kr)/k$. That gives the stated $f = \sin(kr)/r$, and $g = 0$ on the unit
      circle. The printed term is not even in $H^1$.

  - id: unknowns
    kind: misprint
    title: The count of unknowns
    claims: [model-problem]
    paper: The square has $(pm)^2$ unknowns.
    finding: It has $(pm + 1)^2$, since no boundary value is fixed.

  - id: seminorm-on-curved-cells
    kind: correction
    title: On curved cells the approximation lemmas need the full norm
    claims: [lemma-3.3, lemma-6.1]
    paper: The approximation error is bounded by $h^s$ times the seminorm $|u|_s$.
    finding: >-
      On curved cells it must be $\|u\|_s$. For $u = x^2$ and $p = 2$ the seminorm $|u|_3$ is zero, yet
      the best relative $H^1$ error on the disk is 1.8e-2, 4.7e-3 and 1.2e-3 at 4, 8 and 16 cells.
      The theorems are unharmed, since Lemmas 3.1 and 3.2 bound the full norms too.

  - id: pollution-onset
    kind: correction
    title: Cubic FEM is polluted later than stated
    claims: [figure-2]
    paper: At $kh/p = 1$ the pollution dominates from some $k < 50$ on, for each order.
    finding: >-
      It first exceeds the best error near $k$ = 20, 42 and 78 for $p$ = 1, 2 and 3. At $k = 48$ the
      cubic error is only 1.16 times the interpolant's.

  - id: cip-pollution
    kind: extension
    title: How small CIP-FEM's pollution is
    claims: [figure-2]
    paper: It is nearly invisible up to $k = 1000$, with a slow rise for $p = 1$.
    finding: >-
      At $k = 1000$ the error is 1.13, 1.02 and 1.21 times the interpolant's for $p$ = 1, 2 and 3
      (1000, 500 and 333 cells). That bears the paper out, and shows that the cubic error rises too.

  - id: penalties-below-threshold
    kind: extension
    title: The tuned penalties lie outside Lemma 6.3
    claims: [penalty-formulas]
    paper: The theory assumes $\gamma_j \geq \gamma_0$ for one $\gamma_0$, and the experiments use the tuned penalties.
    finding: >-
      The formulas are right, and the lemma does not cover them: at $kh = p$ the tuned $\gamma_1$ is
      below every admissible $\gamma_0$ for $p$ = 2 and 3. The form is coercive all the same, with
      constants 0.66, 0.71 and 0.64 for $p$ = 1, 2 and 3, and that is what the proofs take from the lemma.

  - id: cubic-critical-size
    kind: extension
    title: Where cubic CIP-FEM's pollution begins to show
    claims: [figure-3]
    paper: CIP-FEM's critical mesh size is proportional to $1/k$, and its pollution does not show yet.
    finding: >-
      The slope is $-1$ up to $k = 1000$ for $p$ = 1 and 2. For $p = 3$ it is so up to about $k = 300$,
      and drifts to about $-1.08$ from there to 1000.

  - id: worst-case-pollution
    kind: extension
    title: The tuned penalties do not help the worst data
    claims: [remark-6.1b]
    paper: Tuning the penalties greatly reduces the pollution, as a smooth solution shows.
    finding: >-
      It does for smooth waves. Over all solutions, the error over the best one still grows like $k$ at $kh = p$, and
      is larger than FEM's. Theorem 6.1 allows that.
