// A round obstacle of radius 0.5 within circles of radii 1 and 1.5, coarse enough for dense matrices.
// gmsh -2 -order 2 -format msh22 hole.geo
SetFactory("OpenCASCADE");
Circle(1) = {0, 0, 0, 0.5};
Circle(2) = {0, 0, 0, 1};
Circle(3) = {0, 0, 0, 1.5};
Transfinite Curve{1} = 9;
Transfinite Curve{2} = 12;
Transfinite Curve{3} = 15;
Curve Loop(1) = {1};
Curve Loop(2) = {2};
Curve Loop(3) = {3};
Plane Surface(1) = {2, 1};
Plane Surface(2) = {3, 2};
Mesh.MeshSizeMin = 0.7;
Physical Curve("obstacle") = {1};
Physical Curve("outer") = {3};
Physical Surface("air") = {1, 2};
