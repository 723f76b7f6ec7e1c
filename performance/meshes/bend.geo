// A pipe of diameter 1 that bends by a right angle, in tetrahedra by the HXT algorithm.
SetFactory("OpenCASCADE");
DefineConstant[h = 1];
Cylinder(1) = {2, -3, 0, 0, 3, 0, 0.5};
Torus(2) = {0, 0, 0, 2, 0.5, Pi/2};
Cylinder(3) = {0, 2, 0, -5, 0, 0, 0.5};
BooleanUnion(4) = {Volume{1}; Delete;}{Volume{2, 3}; Delete;};
inlet() = Surface In BoundingBox{1, -3.01, -1, 3, -2.99, 1};
outlet() = Surface In BoundingBox{-5.01, 1, -1, -4.99, 3, 1};
wall() = Abs(Boundary{Volume{4};});
wall() -= {inlet(), outlet()};
Physical Surface("inlet") = {inlet()};
Physical Surface("outlet") = {outlet()};
Physical Surface("wall") = {wall()};
Physical Volume("fluid") = {4};
Mesh.MeshSizeMax = 0.075*h;
Mesh.Algorithm3D = 10;
