// The channel behind Gartling's step, in triangles by the MeshAdapt algorithm.
DefineConstant[h = 1];
Point(1) = {0, -0.5, 0}; Point(2) = {30, -0.5, 0}; Point(3) = {30, 0.5, 0}; Point(4) = {0, 0.5, 0}; Point(5) = {0, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 1};
Curve Loop(1) = {1:5};
Plane Surface(1) = {1};
Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3, 5};
Physical Surface("fluid") = {1};
Mesh.MeshSizeMax = 0.05*h;
Mesh.Algorithm = 1;
