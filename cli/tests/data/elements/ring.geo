// A ring, in which the simple recombination leaves some triangles.
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 2};
Disk(2) = {0, 0, 0, 1};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Physical Curve("outer") = {1};
Physical Curve("inner") = {2};
Physical Surface("fluid") = {3};
Mesh.MeshSizeMax = 0.55;
Mesh.RecombineAll = 1;
Mesh.RecombinationAlgorithm = 0;
