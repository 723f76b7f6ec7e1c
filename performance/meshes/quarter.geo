// A quarter of a sphere in a duct, turned about the x axis so that no side lies along an axis.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
Box(1) = {-4, 0, 0, 12, 3, 3};
Sphere(2) = {0, 0, 0, 0.5};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Rotate{{1, 0, 0}, {0, 0, 0}, 0.6}{Volume{3};}
inlet() = Surface In BoundingBox{-4.01, -9, -9, -3.99, 9, 9};
outlet() = Surface In BoundingBox{7.99, -9, -9, 8.01, 9, 9};
sphere() = Surface In BoundingBox{-1, -1, -1, 1, 1, 1};
sides() = Abs(Boundary{Volume{3};});
sides() -= {inlet(), outlet(), sphere()};
Physical Surface("inlet") = {inlet()};
Physical Surface("outlet") = {outlet()};
Physical Surface("sphere") = {sphere()};
Physical Surface("sides") = {sides()};
Physical Volume("fluid") = {3};
Field[1] = MathEval;
Field[1].F = Sprintf("%g*0.07*Sqrt(x^2 + y^2 + z^2)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
