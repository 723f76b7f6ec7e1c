// The channel and cylinder of the DFG benchmark, in triangles.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
Rectangle(1) = {0, 0, 0, 2.2, 0.41};
Disk(2) = {0.2, 0.2, 0, 0.05};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Physical Curve("inlet") = Curve In BoundingBox{-0.01, -1, -1, 0.01, 1, 1};
Physical Curve("outlet") = Curve In BoundingBox{2.19, -1, -1, 2.21, 1, 1};
Physical Curve("cylinder") = Curve In BoundingBox{0.1, 0.1, -1, 0.3, 0.3, 1};
Physical Curve("walls") = {Curve In BoundingBox{-1, -0.01, -1, 3, 0.01, 1}, Curve In BoundingBox{-1, 0.4, -1, 3, 0.42, 1}};
Physical Surface("fluid") = {3};
Field[1] = MathEval;
Field[1].F = Sprintf("%g*Min(0.05*Sqrt((x - 0.2)^2 + (y - 0.2)^2), 0.011)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
