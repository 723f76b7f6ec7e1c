// The same pipe, as four blocks round a square one.
Point(1) = {0, 0, 0};
For k In {0:3}
  c = Cos(Pi/4 + k*Pi/2);
  s = Sin(Pi/4 + k*Pi/2);
  Point(10 + k) = {0, c/4, s/4};
  Point(20 + k) = {0, c/2, s/2};
  Line(30 + k) = {10 + k, 20 + k};
EndFor
For k In {0:3}
  Line(10 + k) = {10 + k, 10 + (k + 1)%4};
  Circle(20 + k) = {20 + k, 1, 20 + (k + 1)%4};
EndFor
For k In {0:3}
  Curve Loop(1 + k) = {30 + k, 20 + k, -(30 + (k + 1)%4), -(10 + k)};
  Plane Surface(1 + k) = {1 + k};
EndFor
Curve Loop(5) = {10:13};
Plane Surface(5) = {5};
Transfinite Curve{:} = 3;
Transfinite Curve{30:33} = 2;
Transfinite Surface{:};
Recombine Surface{:};
made[] = Extrude {1, 0, 0} {Surface{1:5}; Layers{2}; Recombine;};
Physical Surface("inlet") = {1:5};
Physical Surface("outlet") = {made[{0:24:6}]};
Physical Surface("wall") = {made[{3:21:6}]};
Physical Volume("fluid") = Volume{:};
