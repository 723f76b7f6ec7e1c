// A box with a spherical bump on its floor, and a cylindrical one along an upper edge.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1.5, 1, 0.9};
Sphere(2) = {0.7, -0.15, 0.4, 0.36};
Cylinder(3) = {-1, 1.1, 1, 4, 0, 0, 0.4};
BooleanDifference{ Volume{1}; Delete; }{ Volume{2, 3}; Delete; }
e = 1e-3;
Physical Volume("fluid") = Volume{:};
Physical Surface("left") = Surface In BoundingBox{-e, -e, -e, e, 2, 2};
Physical Surface("right") = Surface In BoundingBox{1.5 - e, -e, -e, 2, 2, 2};
Physical Surface("floor") = Surface In BoundingBox{-e, -e, -e, 2, e, 2};
Physical Surface("top") = Surface In BoundingBox{-e, 1 - e, -e, 2, 2, 2};
Physical Surface("back") = Surface In BoundingBox{-e, -e, -e, 2, 2, e};
Physical Surface("front") = Surface In BoundingBox{-e, -e, 0.9 - e, 2, 2, 2};
Physical Surface("ball") = Surface In BoundingBox{0.2, -0.1, 0.01, 1.2, 0.5, 0.85};
Physical Surface("roller") = Surface In BoundingBox{-e, 0.6, 0.5, 2, 2, 2};
Mesh.MeshSizeMin = 0.26;
Mesh.MeshSizeMax = 0.6;
Mesh.MeshSizeFromCurvature = 12;
Mesh.MshFileVersion = 2.2;
