// A unit square at the origin, 10 sides behind the inlet, in a channel 20 sides wide.
// gmsh -2 -format msh22 square.geo
corner = 0.22; wake = 1.3; far = 5;
Point(1) = {-10.5, -10, 0}; Point(2) = {16.5, -10, 0}; Point(3) = {16.5, 10, 0}; Point(4) = {-10.5, 10, 0};
Point(5) = {-0.5, -0.5, 0}; Point(6) = {0.5, -0.5, 0}; Point(7) = {0.5, 0.5, 0}; Point(8) = {-0.5, 0.5, 0};
For k In {1:4}
  Line(k) = {k, k % 4 + 1};
  Line(k + 4) = {k + 4, k % 4 + 5};
EndFor
Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

// The cells grow away from the corners, where the stress is singular, and away from the wake.
Field[1] = Distance; Field[1].PointsList = {5:8};
Field[2] = MathEval;
Field[2].F = Sprintf("min(%g + 0.45*F1, %g + 0.04*abs(x) + 0.6*max(abs(y) - 1.5, 0) + 0.6*max(-x, 0), %g)", corner, wake/1.6, far);
Background Field = 2;
Mesh.MeshSizeExtendFromBoundary = 0;
Recombine Surface{1};

Physical Curve("inlet") = {4}; Physical Curve("outlet") = {2};
Physical Curve("sides") = {1, 3}; Physical Curve("cylinder") = {5:8};
Physical Surface("fluid") = {1};
