// gmsh -2 -format msh22 nozzle.geo
// For nozzle-long.msh, add -setnumber extra 200.
// Half a section of the FDA's nozzle, in millimetres: a pipe, a cone of 20°, the throat, and a step
// at x = 0. The cells are smallest at the throat's two corners, and along the edge of the jet.
DefineConstant[extra = 0]; // more pipe at both ends
pipe = 6; throat = 2; cone = (pipe - throat)/Tan(10*Pi/180);
x[] = {-100, -40 - cone, -40, 0, 300}; r[] = {pipe, pipe, throat, throat, throat};
For k In {0:4}
  Point(1 + k) = {x[k], 0, 0}; Point(6 + k) = {x[k], r[k], 0};
  Line(1 + k) = {1 + k, 6 + k};
EndFor
For k In {0:3}
  Line(6 + k) = {1 + k, 2 + k}; Line(10 + k) = {6 + k, 7 + k};
  Curve Loop(1 + k) = {6 + k, 2 + k, -(10 + k), -(1 + k)}; Plane Surface(1 + k) = {1 + k};
EndFor
Point(11) = {0, pipe, 0}; Point(12) = {x[4], pipe, 0};
Line(14) = {9, 11}; Line(15) = {11, 12}; Line(16) = {10, 12};
Curve Loop(5) = {13, 16, -15, -14}; Plane Surface(5) = {5};
Transfinite Curve{1:5} = 3 Using Progression 0.6;
Transfinite Curve{14, 16} = 4 Using Progression 1.5;
Transfinite Curve{6, 10} = 5 Using Progression 0.6;
Transfinite Curve{7, 11} = 7 Using Progression 0.7;
Transfinite Curve{8, 12} = 11 Using Bump 0.15;
Transfinite Curve{9, 13, 15} = 17 Using Progression 1.3;
Transfinite Surface{1:5}; Recombine Surface{1:5};
inlet[] = {1}; outlet[] = {5, 16}; walls[] = {10:12, 14, 15}; axis[] = {6:9};
If (extra > 0)
  a[] = Extrude{-extra, 0, 0}{Curve{1}; Layers{4}; Recombine;};
  b[] = Extrude{extra, 0, 0}{Curve{5}; Layers{4}; Recombine;};
  c[] = Extrude{extra, 0, 0}{Curve{16}; Layers{4}; Recombine;};
  inlet[] = {a[0]}; outlet[] = {b[0], c[0]};
  walls[] += {Abs(a[2]), Abs(c[2])}; axis[] += {Abs(a[3]), Abs(b[3])};
EndIf
Physical Curve("inlet") = {inlet[]};
Physical Curve("outlet") = {outlet[]};
Physical Curve("walls") = {walls[]};
Physical Curve("axis") = {axis[]};
Physical Surface("fluid") = {Surface{:}};
