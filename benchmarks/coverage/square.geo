// gmsh -2 -format msh22 -clscale F square.geo -o square-K.msh, with F = 2^(-(K - 1)/2) for K = 1 to 6
// For paved-K.msh, add -string "Mesh.RecombineAll = 1;", with F = 0.75, 0.6, 0.48, 0.38 and 0.3.
Point(1) = {0, 0, 0, 0.2}; Point(2) = {1, 0, 0, 0.25}; Point(3) = {1, 1, 0, 0.3}; Point(4) = {0, 1, 0, 0.25};
For k In {1:4}
  Line(k) = {k, k % 4 + 1};
EndFor
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Physical Curve("bottom") = {1}; Physical Curve("right") = {2}; Physical Curve("top") = {3};
Physical Curve("left") = {4}; Physical Surface("fluid") = {1};
