// A rhombus with the angle `degrees` at the origin.
a = degrees*Pi/180;
Point(1) = {0, 0, 0};
Point(2) = {1, 0, 0};
Point(3) = {1 + Cos(a), Sin(a), 0};
Point(4) = {Cos(a), Sin(a), 0};
For k In {1:4}
  Line(k) = {k, k % 4 + 1};
EndFor
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Transfinite Curve{:} = 2;
Transfinite Surface{1};
Recombine Surface{1};
Physical Curve("sides") = {1, 4};
Physical Curve("outside") = {2, 3};
Physical Surface("fluid") = {1};
