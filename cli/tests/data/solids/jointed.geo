// A pipe along (2, 1, 2). Its first half is extruded from quadrilaterals and triangles, and pyramids
// join that to the tetrahedra of the second.
DefineConstant[h = 0.35];
Point(1) = {0, 0, 0, h};
For k In {0:3}
  Point(2 + k) = {0, Cos(k * Pi / 2) / 2, Sin(k * Pi / 2) / 2, h};
EndFor
For k In {0:3}
  Circle(1 + k) = {2 + k, 1, 2 + (k + 1) % 4};
EndFor
Line(5) = {2, 4};
Curve Loop(1) = {1, 2, -5};
Curve Loop(2) = {3, 4, 5};
Plane Surface(1) = {1};
Plane Surface(2) = {2};
Recombine Surface{1};
Rotate{{0, -2, 1}, {0, 0, 0}, Acos(2 / 3)}{Surface{1, 2};}
first[] = Extrude{1 / 3, 1 / 6, 1 / 3}{Surface{1, 2}; Layers{Ceil(0.5 / h)}; Recombine;};
second[] = Extrude{1 / 3, 1 / 6, 1 / 3}{Surface{first[0], first[5]};};
Physical Surface("inlet") = {1, 2};
Physical Surface("outlet") = {second[0], second[5]};
Physical Surface("wall") = {first[{2, 3, 7, 8}], second[{2, 3, 7, 8}]};
Physical Volume("fluid") = {first[{1, 6}], second[{1, 6}]};
