// gmsh -3 -format msh22 shell.geo
// A quarter of the shell between the radii 1 and 3, cut along the planes y = 0 and z = 0.
SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 3}; Sphere(2) = {0, 0, 0, 1}; Box(3) = {-4, 0, 0, 8, 4, 4};
BooleanDifference(4) = {Volume{1}; Delete;}{Volume{2}; Delete;};
BooleanIntersection(5) = {Volume{4}; Delete;}{Volume{3}; Delete;};
e = 1e-3;
sphere[] = Surface In BoundingBox{-1 - e, -1 - e, -1 - e, 1 + e, 1 + e, 1 + e};
planes[] = Surface In BoundingBox{-4, -e, -4, 4, e, 4};
planes[] += Surface In BoundingBox{-4, -4, -e, 4, 4, e};
far[] = Surface{:};
far[] -= {sphere[], planes[]};
MeshSize{PointsOf{Surface{far[]};}} = 1.7; MeshSize{PointsOf{Surface{sphere[]};}} = 0.55;
Physical Surface("sphere") = {sphere[]}; Physical Surface("planes") = {planes[]};
Physical Surface("far") = {far[]}; Physical Volume("fluid") = {5};
