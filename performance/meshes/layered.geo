// A sphere of diameter 1 in a layer of prisms, and tetrahedra out to a box.
DefineConstant[h = 1];
Point(1) = {0, 0, 0};
Point(2) = {0.5, 0, 0}; Point(3) = {0, 0.5, 0}; Point(4) = {-0.5, 0, 0}; Point(5) = {0, -0.5, 0};
Point(6) = {0, 0, 0.5}; Point(7) = {0, 0, -0.5};
For k In {0:3}
  Circle(1 + k) = {2 + k, 1, 2 + (k + 1) % 4};
  Circle(5 + k) = {2 + k, 1, 6};
  Circle(9 + k) = {2 + k, 1, 7};
EndFor
For k In {0:3}
  Curve Loop(1 + k) = {1 + k, 5 + (k + 1) % 4, -(5 + k)};
  Curve Loop(5 + k) = {-(1 + k), 9 + k, -(9 + (k + 1) % 4)};
  Surface(1 + k) = {1 + k} In Sphere{1};
  Surface(5 + k) = {5 + k} In Sphere{1};
EndFor
For k In {0:3}
  y = k == 1 || k == 2 ? 8 : -8;
  z = k > 1 ? 8 : -8;
  Point(11 + k) = {-8, y, z};
  Point(15 + k) = {20, y, z};
EndFor
For k In {0:3}
  Line(21 + k) = {11 + k, 11 + (k + 1) % 4};
  Line(25 + k) = {15 + k, 15 + (k + 1) % 4};
  Line(29 + k) = {11 + k, 15 + k};
EndFor
For k In {0:3}
  Curve Loop(11 + k) = {21 + k, 29 + (k + 1) % 4, -(25 + k), -(29 + k)};
  Plane Surface(11 + k) = {11 + k};
EndFor
Curve Loop(15) = {21:24}; Plane Surface(15) = {15};
Curve Loop(16) = {25:28}; Plane Surface(16) = {16};
// Eight layers, each 1.4 times as high as the last.
For k In {0:7}
  ones[k] = 1;
  heights[k] = 0.002*h*(1.4^(k + 1) - 1)/0.4;
EndFor
layer() = Extrude{Surface{1:8}; Layers{ones[], heights[]}; Recombine;};
Surface Loop(1) = {11:16};
Surface Loop(2) = {layer({0:35:5})};
Volume(100) = {1, 2};
Field[1] = MathEval;
Field[1].F = Sprintf("%g*(0.05 + 0.17*Max(Sqrt((x - Min(Max(x, 0), 1.5))^2 + y^2 + z^2) - 0.5, 0))", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Physical Surface("far") = {11:15};
Physical Surface("outlet") = {16};
Physical Surface("sphere") = {1:8};
Physical Volume("fluid") = {100, layer({1:36:5})};
