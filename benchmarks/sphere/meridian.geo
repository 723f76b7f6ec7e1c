// gmsh -2 -format msh22 meridian.geo
// For meridian-far.msh, add -setnumber R 100 -setnumber rings 10; the inner cells hardly change.
// Half a ring from the sphere out to the radius R. Its cells double in thickness outwards, and
// narrow towards the wake.
DefineConstant[R = 50, rings = 9];
Point(1) = {0, 0, 0};
Point(2) = {-0.5, 0, 0}; Point(3) = {0, 0.5, 0}; Point(4) = {0.5, 0, 0};
Point(5) = {-R, 0, 0}; Point(6) = {0, R, 0}; Point(7) = {R, 0, 0};
Circle(1) = {2, 1, 3}; Circle(2) = {4, 1, 3}; Circle(3) = {5, 1, 6}; Circle(4) = {7, 1, 6};
Line(5) = {2, 5}; Line(6) = {3, 6}; Line(7) = {4, 7};
Curve Loop(1) = {1, 6, -3, -5}; Plane Surface(1) = {1};
Curve Loop(2) = {-2, 7, 4, -6}; Plane Surface(2) = {2};
Transfinite Curve{1, 3} = 5;
Transfinite Curve{2} = 7;
Transfinite Curve{4} = 7 Using Progression 1.6;
Transfinite Curve{5:7} = rings + 1 Using Progression 2;
Transfinite Surface{1, 2}; Recombine Surface{1, 2};
Physical Curve("sphere") = {1, 2};
Physical Curve("inlet") = {3};
Physical Curve("outlet") = {4};
Physical Curve("axis") = {5, 7};
Physical Surface("fluid") = {1, 2};
