format: 2
name: my-obstacle
description: A source within the obstacle radiates an exact solution. Gmsh's meshes are not nested, hence 0.3.
sweep:
  mesh: [ellipse-0.1.msh, ellipse-0.05.msh, ellipse-0.025.msh]
  order: 2
  k: 10
  exact: hankel2(0, k*hypot(x - 0.1, y))
  dirichlet: hull
  pml: 1,1.5,5
checks:
  - {rate: rel_h1, versus: h, expect: p, tolerance: 0.3}
