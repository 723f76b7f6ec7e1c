// A quarter of a ring, in two surfaces. The centre is a node of no cell.
Point(1) = {0, 0, 0};
For k In {0:2}
  Point(10 + k) = {Cos(k*Pi/4), Sin(k*Pi/4), 0};
  Point(20 + k) = {2*Cos(k*Pi/4), 2*Sin(k*Pi/4), 0};
  Line(1 + k) = {10 + k, 20 + k};
EndFor
For k In {0:1}
  Circle(10 + k) = {10 + k, 1, 11 + k};
  Circle(20 + k) = {20 + k, 1, 21 + k};
  Curve Loop(1 + k) = {1 + k, 20 + k, -(2 + k), -(10 + k)};
  Plane Surface(1 + k) = {1 + k};
EndFor
Transfinite Curve{:} = 3;
Transfinite Surface{:};
Recombine Surface{:};
