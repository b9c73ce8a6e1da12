// The domain of blob-*.msh, of about unit area. No mesh of it went into the fit of the penalties.
//   gmsh -2 -algo front2d blob.geo -o blob-frontal.msh; likewise -algo del2d for blob-delaunay.msh
//   gmsh -2 -setnumber size 0.036 -setnumber Mesh.RecombineAll 1 blob.geo -o blob-quadrilaterals.msh
//   gmsh -3 -setnumber size 0.125 -setnumber solid 1 blob.geo -o blob-tetrahedra.msh
// The stored files have their coordinates rounded to five decimals.
SetFactory("OpenCASCADE");
DefineConstant[size = 0.027, solid = 0];
If (solid)
    Cylinder(1) = {0, 0, 0, 0, 0, 1, 0.56};
    Physical Volume("domain") = {1};
Else
    Disk(1) = {0, 0, 0, 0.62, 0.52};
    Physical Surface("domain") = {1};
EndIf
MeshSize{:} = size;
