// gmsh -3 -format msh22 duct.geo
// The rings of channel.geo, with an inlet block before them, drawn out along z. The layers are
// thinnest at the walls.
DefineConstant[quarter = 2, rings = 3, thinning = 2.2, wake = 3, lengthening = 2];
H = 0.41; r = 0.05 / Sqrt(2);
Point(1) = {0.5, 0.2, 0};
Point(2) = {0.5 - r, 0.2 - r, 0}; Point(3) = {0.5 + r, 0.2 - r, 0};
Point(4) = {0.5 + r, 0.2 + r, 0}; Point(5) = {0.5 - r, 0.2 + r, 0};
Point(6) = {0.3, 0, 0}; Point(7) = {0.7, 0, 0}; Point(8) = {0.7, H, 0}; Point(9) = {0.3, H, 0};
Point(10) = {2.5, 0, 0}; Point(11) = {2.5, H, 0}; Point(12) = {0, 0, 0}; Point(13) = {0, H, 0};
For k In {0:3}
  Circle(1 + k) = {2 + k, 1, 2 + (k + 1) % 4};
  Line(5 + k) = {6 + k, 6 + (k + 1) % 4};
  Line(9 + k) = {2 + k, 6 + k};
EndFor
For k In {0:3}
  Curve Loop(1 + k) = {9 + k, 5 + k, -(9 + (k + 1) % 4), -(1 + k)};
  Plane Surface(1 + k) = {1 + k};
EndFor
Line(13) = {7, 10}; Line(14) = {10, 11}; Line(15) = {8, 11};
Curve Loop(5) = {13, 14, -15, -6}; Plane Surface(5) = {5};
Line(16) = {6, 12}; Line(17) = {12, 13}; Line(18) = {9, 13};
Curve Loop(6) = {-16, -8, 18, -17}; Plane Surface(6) = {6};
Transfinite Curve{1:8, 14, 17} = quarter + 1;
Transfinite Curve{9:12} = rings + 1 Using Progression thinning;
Transfinite Curve{13, 15} = wake + 1 Using Progression lengthening;
Transfinite Curve{16, 18} = 2;
Transfinite Surface{1:6}; Recombine Surface{1:6};
Extrude {0, 0, H} { Surface{1:6}; Layers{{1, 1, 1, 1}, {0.15, 0.5, 0.85, 1}}; Recombine; }
e = 1e-3;
inlet[] = Surface In BoundingBox{-e, -e, -e, e, H + e, H + e};
outlet[] = Surface In BoundingBox{2.5 - e, -e, -e, 2.5 + e, H + e, H + e};
cylinder[] = Surface In BoundingBox{0.45 - e, 0.15 - e, -e, 0.55 + e, 0.25 + e, H + e};
walls[] = Abs(CombinedBoundary{ Volume{:}; });
walls[] -= {inlet[], outlet[], cylinder[]};
Physical Surface("inlet") = {inlet[]};
Physical Surface("outlet") = {outlet[]};
Physical Surface("walls") = {walls[]};
Physical Surface("cylinder") = {cylinder[]};
Physical Volume("fluid") = {Volume{:}};
