// A ball off the middle of a box.
SetFactory("OpenCASCADE");
Box(1) = {-1.5, -1.5, -1, 5, 3, 3};
Sphere(2) = {0, 0, 0, 0.5};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Surface("far") = {1:6};
Physical Surface("ball") = {7};
Physical Volume("fluid") = {3};
Mesh.MeshSizeMax = 1.5;
MeshSize{PointsOf{Surface{7};}} = 0.35;
