// gmsh -3 -format msh22 quarter.geo
// A quarter of the space around the sphere, cut along y = 0 and z = 0, with the rings of
// meridian.geo. The hexahedra stand on six patches: two caps, and two sides before and behind x = 0.
R = 50; rings = 9;
Point(1) = {0, 0, 0};
angles[] = {Pi/4, Pi/2, 5*Pi/6}; // from the front, at which the patches meet
For s In {0:1}
  r = s ? R : 0.5; o = 100*(s + 1);
  Point(o + 9) = {-r, 0, 0}; Point(o + 10) = {r, 0, 0};
  For i In {0:2}
    For j In {0:2}
      // The middle of a cap's rim is its corner, and lies further from the axis.
      a = angles[i] + (j == 1)*(1 - i)*angles[0]/6;
      Point(o + 3*i + j) = {-r*Cos(a), r*Sin(a)*Cos(j*Pi/4), r*Sin(a)*Sin(j*Pi/4)};
    EndFor
  EndFor
EndFor
// Each edge's ends and its number of cells, and each patch's edges in order.
from[] = {0, 1, 3, 4, 6, 7, 0, 1, 2, 3, 4, 5, 9, 9, 10, 10};
to[] = {1, 2, 4, 5, 7, 8, 3, 4, 5, 6, 7, 8, 0, 2, 6, 8};
cells[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1};
patches[] = {13, 1, 2, -14, 7, 3, -8, -1, 8, 4, -9, -2, 10, 5, -11, -3, 11, 6, -12, -4, 15, 5, 6, -16};
For p In {0:10}
  Line(300 + p) = {100 + p, 200 + p};
EndFor
Transfinite Curve{300:310} = rings + 1 Using Progression 2;
For e In {1:16}
  For o In {100:200:100}
    Circle(o + e) = {o + from[e - 1], 1, o + to[e - 1]};
    Transfinite Curve{o + e} = cells[e - 1] + 1;
  EndFor
  Curve Loop(300 + e) = {100 + e, 300 + to[e - 1], -(200 + e), -(300 + from[e - 1])};
  Surface(300 + e) = {300 + e};
EndFor
For p In {0:5}
  For o In {100:200:100}
    loop[] = {}; sides[] = {};
    For k In {0:3}
      e = patches[4*p + k];
      loop[] += e + (e > 0 ? o : -o); sides[] += 300 + Abs(e);
    EndFor
    Curve Loop(o + p) = {loop[]}; Surface(o + p) = {o + p} In Sphere{1};
  EndFor
  Surface Loop(1 + p) = {100 + p, 200 + p, sides[]}; Volume(1 + p) = {1 + p};
EndFor
Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{:};
Physical Surface("sphere") = {100:105};
Physical Surface("inlet") = {200:202};
Physical Surface("outlet") = {203:205};
Physical Surface("planes") = {307, 309, 310, 312:316};
Physical Volume("fluid") = {1:6};
