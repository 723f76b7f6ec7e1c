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
    {15, POINT, 1},
    {1, LINE, 2}, {8, LINE, 3}, {26, LINE, 4}, {27, LINE, 5}, {28, LINE, 6},
    {3, QUADRILATERAL, 4},
    {10, QUADRILATERAL, 9}, {36, QUADRILATERAL, 16}, {37, QUADRILATERAL, 25}, {38, QUADRILATERAL, 36},
    {16, QUADRILATERAL, 8}, {39, QUADRILATERAL, 12}, {40, QUADRILATERAL, 16}, {41, QUADRILATERAL, 20},
    {2, TRIANGLE, 3},
    {9, TRIANGLE, 6}, {21, TRIANGLE, 10}, {23, TRIANGLE, 15}, {25, TRIANGLE, 21},
    {20, TRIANGLE, 9}, {22, TRIANGLE, 12}, {24, TRIANGLE, 15},
    {4, TETRAHEDRON, 4}, {11, TETRAHEDRON, 10},
    {5, HEXAHEDRON, 8}, {12, HEXAHEDRON, 27}, {17, HEXAHEDRON, 20},
    {6, PRISM, 6}, {13, PRISM, 18}, {18, PRISM, 15},
    {7, PYRAMID, 5}, {14, PYRAMID, 14}, {19, PYRAMID, 13},
};
/* clang-format on */

const gmsh_type *gmsh_type_of(long number) {
  for (const gmsh_type *type = types; type < types + COUNT(types); type++)
    if (type->number == number)
      return type;
  return NULL;
}
