// The two meshes beside this file come from Gmsh 4.8:
//   gmsh -2 annulus.geo -format msh22 -o annulus-2.2.msh
//   gmsh -2 annulus.geo -format msh41 -o annulus-4.1.msh -save_all -save_parametric
Point(1) = {0, 0, 0, 1};
For k In {0:3}
  Point(10 + k) = {Cos(k*Pi/2), Sin(k*Pi/2), 0, 1};
  Point(20 + k) = {2*Cos(k*Pi/2), 2*Sin(k*Pi/2), 0, 1};
EndFor
For k In {0:3}
  Circle(10 + k) = {10 + k, 1, 10 + (k + 1) % 4};
  Circle(20 + k) = {20 + k, 1, 20 + (k + 1) % 4};
EndFor
Curve Loop(1) = {-23:-20};
Curve Loop(2) = {10:13};
Plane Surface(1) = {1, 2};
Mesh.RecombineAll = 1;
Physical Curve("inner wall") = {10:13};
Physical Curve(7) = {-23:-20};
Physical Curve("everything") = {10:13, 20:23};
Physical Surface("fluid") = {1};
Physical Surface("again") = {1};
