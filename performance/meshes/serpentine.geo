// A microfluidic channel, 200 times as long as it is wide, in triangles.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
For k In {0:9}
  Rectangle(2*k + 1) = {0, 2*k, 0, 20, 1};
  Rectangle(2*k + 2) = {k % 2 ? 0 : 19, 2*k + 1, 0, 1, 1};
EndFor
BooleanUnion(30) = {Surface{1}; Delete;}{Surface{2:20}; Delete;};
inlet() = Curve In BoundingBox{-0.01, -0.01, -1, 0.01, 1.01, 1};
outlet() = Curve In BoundingBox{-0.01, 19.99, -1, 1.01, 20.01, 1};
walls() = Abs(Boundary{Surface{30};});
walls() -= {inlet(), outlet()};
Physical Curve("inlet") = {inlet()};
Physical Curve("outlet") = {outlet()};
Physical Curve("walls") = {walls()};
Physical Surface("fluid") = {30};
Mesh.MeshSizeMax = 0.1*h;
