// The unit square, in quadrilaterals that are recombined from Delaunay's triangles.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
Rectangle(1) = {0, 0, 0, 1, 1};
Physical Curve("lid") = {3};
Physical Curve("walls") = {1, 2, 4};
Physical Surface("fluid") = {1};
Mesh.MeshSizeMax = 0.01*h;
Mesh.Algorithm = 5;
Mesh.RecombineAll = 1;
