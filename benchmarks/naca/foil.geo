// gmsh -2 -format msh22 foil.geo
// For foil-far.msh, add -setnumber far 1, which doubles the domain and keeps the cells within it.
// For foil-smooth.msh, add -setnumber pieces 48.
// NACA 0012 with the chord 1 and a closed trailing edge, in a square of ±50 chords. The cells are of
// second order, so that each side of the foil is made of so many parabolas.
DefineConstant[pieces = 24, far = 0];
n = 100;
For k In {0:n}
  x = (1 - Cos(Pi*k/n))/2;
  y = 0.6*(0.2969*Sqrt(x) - 0.126*x - 0.3516*x^2 + 0.2843*x^3 - 0.1036*x^4);
  Point(1000 + k) = {x, k < n ? y : 0, 0};
  If (k > 0 && k < n)
    Point(2000 + k) = {x, -y, 0};
  EndIf
EndFor
Spline(1) = {1000:1000 + n};
Spline(2) = {1000, 2001:2000 + n - 1, 1000 + n};
Curve Loop(1) = {1, -2};
Transfinite Curve{1, 2} = pieces + 1 Using Bump 0.07;
// Both squares are always meshed, since Gmsh's cells depend on the size of the whole model.
For s In {0:1}
  o = 10*(s + 1); L = 50*2^s;
  Point(o) = {-L, -L, 0}; Point(o + 1) = {L, -L, 0}; Point(o + 2) = {L, L, 0}; Point(o + 3) = {-L, L, 0};
  For k In {0:3}
    Line(o + k) = {o + k, o + (k + 1) % 4};
  EndFor
  Curve Loop(2 + s) = {o:o + 3}; Plane Surface(1 + s) = {2 + s, 1 + s};
EndFor
// Cells grow with the distance from either edge, and more slowly along the wake, which is at 0° to 5°.
Field[1] = MathEval; Field[1].F = "0.015 + 0.6*Sqrt(x^2 + y^2)";
Field[2] = MathEval; Field[2].F = "0.015 + 0.6*Sqrt((x - 1)^2 + y^2)";
Field[3] = MathEval; Field[3].F = "0.08 + 0.2*Fabs(x - 0.5) + 0.5*Fabs(y - 0.04*(x - 1)) + 0.3*(Fabs(x) - x)";
Field[4] = Min; Field[4].FieldsList = {1, 2, 3}; Background Field = 4;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
o = 10*(far + 1);
Physical Curve("foil") = {1, 2};
Physical Curve("inlet") = {o, o + 2, o + 3};
Physical Curve("outlet") = {o + 1};
Physical Surface("fluid") = {1:1 + far};
