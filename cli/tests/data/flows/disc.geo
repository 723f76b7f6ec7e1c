// The unit disc: a square, and four cells round it.
Point(1) = {0, 0, 0};
For k In {0:3}
  Point(10 + k) = {Cos(k*Pi/2)/2, Sin(k*Pi/2)/2, 0};
  Point(20 + k) = {Cos(k*Pi/2), Sin(k*Pi/2), 0};
  Line(30 + k) = {10 + k, 20 + k};
EndFor
For k In {0:3}
  Line(10 + k) = {10 + k, 10 + (k + 1) % 4};
  Circle(20 + k) = {20 + k, 1, 20 + (k + 1) % 4};
  Curve Loop(1 + k) = {30 + k, 20 + k, -(30 + (k + 1) % 4), -(10 + k)};
  Plane Surface(1 + k) = {1 + k};
EndFor
Curve Loop(5) = {10:13};
Plane Surface(5) = {5};
Transfinite Curve{:} = 2;
Transfinite Surface{:};
Recombine Surface{:};
Physical Curve("rim") = {20:23};
Physical Surface("fluid") = {1:5};
