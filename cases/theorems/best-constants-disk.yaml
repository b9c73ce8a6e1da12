format: 2
name: best-constants-disk
title: The theorems' best constants on the disk
claims: [theorem-5.1, theorem-6.1, remark-6.1a]
suites: [paper, nightly]
description: >-
  As best-constants, on Gmsh's triangles of one size. h is the largest cell's, which is 1.26 to 1.35 times that size,
  and so the values zigzag a little. Linear elements settle only from their second mesh on, and so have one mesh more.
  The built-in disk settles far later: its cells are widest at the rim, and the worst wave creeps toward it as k grows.
sweep:
  method: [fem, cip]
  order: [1, 2, 3]
  k: {by: order, 1: [7.1, 9.3, 11.9, 14.8, 18.4], 2: [14.5, 20.1, 27.0, 35.0], 3: [22.4, 31.7, 43.4, 57.4]}
  mesh:
    by: order
    1:
      by: k
      7.1: ../../reference/meshes/disk-6.msh
      9.3: ../../reference/meshes/disk-9.msh
      11.9: ../../reference/meshes/disk-13.msh
      14.8: ../../reference/meshes/disk-18.msh
      18.4: ../../reference/meshes/disk-25.msh
    2:
      by: k
      14.5: ../../reference/meshes/disk-6.msh
      20.1: ../../reference/meshes/disk-9.msh
      27.0: ../../reference/meshes/disk-13.msh
      35.0: ../../reference/meshes/disk-18.msh
    3:
      by: k
      22.4: ../../reference/meshes/disk-6.msh
      31.7: ../../reference/meshes/disk-9.msh
      43.4: ../../reference/meshes/disk-13.msh
      57.4: ../../reference/meshes/disk-18.msh
  gamma:
    by: method
    fem: null
    cip:
      by: order
      1: [0.04, -0.03]
      2: ["0.015,0.0003", "-0.012,-0.0002"]
      3: ["0.01,3e-5,5e-7", "-0.006,-1e-5,-3e-8"]
checks:
  - title: FEM's worst energy error, beyond the best, over k(kh)^p
    rate: &energy sqrt(quasi_optimality^2 - 1) / (k * kh^p)
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst energy error, beyond the best, over k(kh)^p
    rate: *energy
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
  - title: FEM's worst L2 error over (kh)^p
    rate: &l2 duality_constant / kh^p
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: fem}
    claims: [theorem-5.1]
  - title: CIP-FEM's worst L2 error over (kh)^p
    rate: *l2
    versus: k
    expect: 0
    tolerance: 0.2
    where: {method: cip}
    claims: [theorem-6.1, remark-6.1a]
