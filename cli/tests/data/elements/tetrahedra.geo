// A pipe along x.
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 1, 0, 0, 0.5};
Physical Surface("wall") = {1};
Physical Surface("outlet") = {2};
Physical Surface("inlet") = {3};
Physical Volume("fluid") = {1};
Mesh.MeshSizeMin = 0.35;
Mesh.MeshSizeMax = 0.35;
