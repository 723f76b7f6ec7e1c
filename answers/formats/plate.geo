// A rectangle of 5 by 2 along the directions (3, 4)/5 and (-4, 3)/5, with a triangular hole. It has quadrilaterals
// and triangles, and a clockwise surface. The hole's surface is in no group. answers/make_meshes.py saves it.
u[] = {0, 1.2, 5, 5, 1.7, 0, 2.5, 4, 3.1}; v[] = {0, 0, 0, 2, 2, 2, 0.5, 0.5, 1.3};
For k In {0:8}
  Point(k + 1) = {3 + (3*u[k] - 4*v[k])/5, -2 + (4*u[k] + 3*v[k])/5, 0.25};
EndFor
For k In {1:6}
  Line(k) = {k, k % 6 + 1};
EndFor
Line(7) = {7, 8}; Line(8) = {8, 9}; Line(9) = {9, 7}; Line(10) = {2, 5};
Curve Loop(1) = {-6, -5, -10, -1}; Curve Loop(2) = {2, 3, 4, -10}; Curve Loop(3) = {7, 8, 9};
Plane Surface(1) = {1}; Plane Surface(2) = {2, 3}; Plane Surface(3) = {3};
Transfinite Curve{:} = 2; Transfinite Curve{6, 10} = 3; Transfinite Surface{1}; Recombine Surface{1};
Mesh.MeshSizeMin = 10; Mesh.MeshSizeExtendFromBoundary = 0;
Physical Curve("sides", 12) = {1, -2, 4, 5}; Physical Curve("inlet", 3) = {6}; Physical Curve("outlet", 70000) = {3};
Physical Curve(5) = {7:9}; Physical Curve("ends", 1) = {3, 6}; Physical Curve("inside", 8) = {10};
Physical Point("corner", 3) = {1};
Physical Surface("fluid", 12) = {1, 2}; Physical Surface("all", 3) = {1, -2};
