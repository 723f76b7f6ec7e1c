// A ball under three layers of prisms, the first far thinner than the sagitta of its triangles.
DefineConstant[h = 0.3, far = 1.5];
a = 0.5;
Point(1) = {0, 0, 0, h};
Point(2) = {a, 0, 0, h}; Point(3) = {0, a, 0, h}; Point(4) = {-a, 0, 0, h}; Point(5) = {0, -a, 0, h};
Point(6) = {0, 0, a, h}; Point(7) = {0, 0, -a, h};
For k In {0:3}
  Circle(1 + k) = {2 + k, 1, 2 + (k + 1) % 4};
  Circle(5 + k) = {2 + k, 1, 6};
  Circle(9 + k) = {2 + k, 1, 7};
EndFor
For k In {0:3}
  Curve Loop(1 + k) = {1 + k, 5 + (k + 1) % 4, -(5 + k)};
  Curve Loop(5 + k) = {9 + k, -(9 + (k + 1) % 4), -(1 + k)};
EndFor
For k In {1:8}
  Surface(k) = {k} In Sphere{1};
EndFor
layer[] = Extrude{Surface{1:8}; Layers{{1, 1, 1}, {0.005, 0.03, 0.12}}; Recombine;};

Point(1001) = {-1.5, -1.5, -1.2, far};
edge[] = Extrude{4, 0, 0}{Point{1001};};
floor[] = Extrude{0, 3, 0}{Curve{edge[1]};};
box[] = Extrude{0, 0, 3}{Surface{floor[1]};};
Delete{Volume{box[1]};}
Surface Loop(2001) = {floor[1], box[0], box[{2:5}]};
Surface Loop(2002) = {layer[{0:35:5}]};
Volume(2001) = {2001, 2002};
Physical Surface("ball") = {1:8};
Physical Surface("far") = {floor[1], box[0], box[{2:5}]};
Physical Volume("fluid") = {2001, layer[{1:36:5}]};
