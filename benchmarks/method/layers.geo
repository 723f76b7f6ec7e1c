// A quarter of a ring. Both walls have a layer whose first cell is 200 times thinner than the sagitta
// of the inner wall's faces; one half is of quadrilaterals, and the other of triangles.
radii[] = {1, 1.0001, 1.01, 1.5, 1.99, 1.9999, 2};
Point(1) = {0, 0, 0};
For i In {0:6}
  For k In {0:2}
    Point(10 + 3*i + k) = {radii[i]*Cos(k*Pi/4), radii[i]*Sin(k*Pi/4), 0};
    If (i > 0) Line(100 + 3*i + k) = {7 + 3*i + k, 10 + 3*i + k}; EndIf
  EndFor
  For k In {0:1}
    n = 10 + 3*i + k;
    Circle(n) = {n, 1, n + 1};
    If (i > 0)
      Curve Loop(n) = {90 + n, n, -(91 + n), -(n - 3)};
      Plane Surface(n) = {n};
    EndIf
  EndFor
EndFor
Transfinite Curve{:} = 2; Transfinite Curve{10:28:3, 11:29:3} = 3; Transfinite Surface{:};
Recombine Surface{13:28:3};
Physical Curve("inner") = {10, 11}; Physical Curve("outer") = {28, 29};
Physical Curve("ends") = {103:118:3, 105:120:3}; Physical Surface("fluid") = Surface{:};
