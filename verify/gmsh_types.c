/* Gmsh's element types: lines and surfaces up to order 5, and volumes up to order 2. Of two types
 * with one order, that with fewer nodes has none inside. */
#include "verify/gmsh.h"

#define POINT "point", 0, 1
#define LINE "line", 1, 2
#define TRIANGLE "triangle", 2, 3
#define QUADRILATERAL "quadrilateral", 2, 4
#define TETRAHEDRON "tetrahedron", 3, 4
#define HEXAHEDRON "hexahedron", 3, 8
#define PRISM "prism", 3, 6
#define PYRAMID "pyramid", 3, 5

/* clang-format off */
static const gmsh_type types[] = {
    {15, 1, POINT},
    {1, 2, LINE}, {8, 3, LINE}, {26, 4, LINE}, {27, 5, LINE}, {28, 6, LINE},
    {3, 4, QUADRILATERAL},
    {10, 9, QUADRILATERAL}, {36, 16, QUADRILATERAL}, {37, 25, QUADRILATERAL}, {38, 36, QUADRILATERAL},
    {16, 8, QUADRILATERAL}, {39, 12, QUADRILATERAL}, {40, 16, QUADRILATERAL}, {41, 20, QUADRILATERAL},
    {2, 3, TRIANGLE},
    {9, 6, TRIANGLE}, {21, 10, TRIANGLE}, {23, 15, TRIANGLE}, {25, 21, TRIANGLE},
    {20, 9, TRIANGLE}, {22, 12, TRIANGLE}, {24, 15, TRIANGLE},
    {4, 4, TETRAHEDRON}, {11, 10, TETRAHEDRON},
    {5, 8, HEXAHEDRON}, {12, 27, HEXAHEDRON}, {17, 20, HEXAHEDRON},
    {6, 6, PRISM}, {13, 18, PRISM}, {18, 15, PRISM},
    {7, 5, PYRAMID}, {14, 14, PYRAMID}, {19, 13, PYRAMID},
};
/* clang-format on */

const gmsh_type *gmsh_type_of(long number) {
  for (const gmsh_type *type = types; type < types + COUNT(types); type++)
    if (type->number == number)
      return type;
  return NULL;
}
