// The unit disk, with triangles of one size. disk-N.msh is: gmsh -2 -order 2 -setnumber N N disk.geo
DefineConstant[N = 6];
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Physical Surface(1) = {1};
Mesh.MeshSizeMin = 1 / N;
Mesh.MeshSizeMax = 1 / N;
