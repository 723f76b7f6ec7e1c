// gmsh -2 -format msh22 -clscale F channel.geo -o channel-K.msh, with F = 2^(-(K - 1)/2) for K = 1 to 6
// Schäfer and Turek's channel in triangles, which are smallest at the cylinder.
Point(1) = {0, 0, 0, 0.12}; Point(2) = {2.2, 0, 0, 0.24};
Point(3) = {2.2, 0.41, 0, 0.24}; Point(4) = {0, 0.41, 0, 0.12};
Point(5) = {0.2, 0.2, 0};
For k In {0:3}
  Point(6 + k) = {0.2 + 0.05*Cos(k*Pi/2), 0.2 + 0.05*Sin(k*Pi/2), 0, 0.027};
EndFor
For k In {0:3}
  Line(1 + k) = {1 + k, 1 + (k + 1) % 4}; Circle(5 + k) = {6 + k, 5, 6 + (k + 1) % 4};
EndFor
Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8}; Plane Surface(1) = {1, 2};
Physical Curve("inlet") = {4}; Physical Curve("outlet") = {2}; Physical Curve("walls") = {1, 3};
Physical Curve("cylinder") = {5:8}; Physical Surface("fluid") = {1};
