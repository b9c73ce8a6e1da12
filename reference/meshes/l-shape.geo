// [-1, 1]^2 without its lower right quadrant, in squares of side 1/m:
//     gmsh -2 -setnumber m 4 -format msh22 l-shape.geo -o l-shape-4.msh
Point(1) = {0, 0, 0};
edge[] = Extrude {-1, 0, 0} { Point {1}; Layers {m}; };
upper[] = Extrude {0, 1, 0} { Curve {edge[1]}; Layers {m}; Recombine; };
Extrude {0, -1, 0} { Curve {edge[1]}; Layers {m}; Recombine; }
Extrude {1, 0, 0} { Curve {Abs(upper[3])}; Layers {m}; Recombine; }
Physical Surface(1) = Surface {:};
