// The unit cube, in Delaunay's tetrahedra as they come before any optimisation.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Surface("lid") = {4};
Physical Surface("walls") = {1, 2, 3, 5, 6};
Physical Volume("fluid") = {1};
Mesh.MeshSizeMax = 0.045*h;
Mesh.Optimize = 0;
