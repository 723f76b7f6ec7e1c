// NACA 0012 of chord 1, in a layer of cells of which the first is 5e-5 high, and triangles beyond.
DefineConstant[h = 1, quadrilaterals = 1];
n = 60;
For k In {0:2*n - 1}
  x = (1 + Cos(Pi*k/n))/2;
  y = 0.6*(0.2969*Sqrt(x) - 0.126*x - 0.3516*x^2 + 0.2843*x^3 - 0.1036*x^4);
  Point(k + 1) = {x, k < n ? y : -y, 0};
EndFor
Spline(1) = {1:n + 1};
Spline(2) = {n + 1:2*n, 1};
Point(201) = {-15, -15, 0}; Point(202) = {25, -15, 0}; Point(203) = {25, 15, 0}; Point(204) = {-15, 15, 0};
Line(3) = {201, 202}; Line(4) = {202, 203}; Line(5) = {203, 204}; Line(6) = {204, 201};
Curve Loop(1) = {3:6};
Curve Loop(2) = {1, 2};
Plane Surface(1) = {1, 2};
Field[1] = MathEval;
Field[1].F = Sprintf("%g*(0.005 + 0.06*Sqrt((x - Min(Max(x, 0), 1.5))^2 + y^2))", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Field[2] = BoundaryLayer;
Field[2].CurvesList = {1, 2};
Field[2].Size = 5e-5;
Field[2].Ratio = 1.2^h;
Field[2].Thickness = 0.02;
Field[2].Quads = quadrilaterals;
Field[2].FanPointsList = {1};
BoundaryLayer Field = 2;
Physical Curve("foil") = {1, 2};
Physical Curve("far") = {3, 5, 6};
Physical Curve("outlet") = {4};
Physical Surface("fluid") = {1};
