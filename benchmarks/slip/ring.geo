// gmsh -2 -format msh22 ring.geo
// The ring between the radii 1 and 2. The triangles differ in size, so that no error cancels.
Point(1) = {0, 0, 0};
For k In {0:3}
  Point(2 + k) = {Cos(k*Pi/2), Sin(k*Pi/2), 0, 0.4 + k/30};
  Point(6 + k) = {2*Cos(k*Pi/2), 2*Sin(k*Pi/2), 0, 0.9 - k/10};
EndFor
For k In {0:3}
  Circle(1 + k) = {2 + k, 1, 2 + (k + 1) % 4};
  Circle(5 + k) = {6 + k, 1, 6 + (k + 1) % 4};
EndFor
Curve Loop(1) = {5:8}; Curve Loop(2) = {1:4}; Plane Surface(1) = {1, 2};
Physical Curve("inner") = {1:4}; Physical Curve("outer") = {5:8}; Physical Surface("fluid") = {1};
