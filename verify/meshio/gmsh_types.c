/* Gmsh's element types: lines and surfaces up to order 5, and volumes up to order 2. Of two types
 * with one order, that with fewer nodes has none inside. */
#include "verify/meshio/gmsh_parse.h"

#define POINT 0, 1, WF_NO_SHAPE, "point"
#define LINE 1, 2, WF_NO_SHAPE, "line"
#define TRIANGLE 2, 3, WF_TRIANGLE, "triangle"
#define QUADRILATERAL 2, 4, WF_QUADRILATERAL, "quadrilateral"
#define TETRAHEDRON 3, 4, WF_TETRAHEDRON, "tetrahedron"
#define HEXAHEDRON 3, 8, WF_HEXAHEDRON, "hexahedron"
#define PRISM 3, 6, WF_PRISM, "prism"
#define PYRAMID 3, 5, WF_PYRAMID, "pyramid"

/* clang-format off */
static const gmsh_type types[] = {
    {15, 0, 1, POINT},
    {1, 1, 2, LINE}, {8, 2, 3, LINE}, {26, 3, 4, LINE}, {27, 4, 5, LINE}, {28, 5, 6, LINE},
    {3, 1, 4, QUADRILATERAL},
    {10, 2, 9, QUADRILATERAL}, {36, 3, 16, QUADRILATERAL},
    {37, 4, 25, QUADRILATERAL}, {38, 5, 36, QUADRILATERAL},
    {16, 2, 8, QUADRILATERAL}, {39, 3, 12, QUADRILATERAL},
    {40, 4, 16, QUADRILATERAL}, {41, 5, 20, QUADRILATERAL},
    {2, 1, 3, TRIANGLE},
    {9, 2, 6, TRIANGLE}, {21, 3, 10, TRIANGLE}, {23, 4, 15, TRIANGLE}, {25, 5, 21, TRIANGLE},
    {20, 3, 9, TRIANGLE}, {22, 4, 12, TRIANGLE}, {24, 5, 15, TRIANGLE},
    {4, 1, 4, TETRAHEDRON}, {11, 2, 10, TETRAHEDRON},
    {5, 1, 8, HEXAHEDRON}, {12, 2, 27, HEXAHEDRON}, {17, 2, 20, HEXAHEDRON},
    {6, 1, 6, PRISM}, {13, 2, 18, PRISM}, {18, 2, 15, PRISM},
    {7, 1, 5, PYRAMID}, {14, 2, 14, PYRAMID}, {19, 2, 13, PYRAMID},
};
/* clang-format on */

const gmsh_type *gmsh_type_of(long number) {
  for (const gmsh_type *type = types; type < types + COUNT(types); type++)
    if (type->number == number)
      return type;
  return NULL;
}

const gmsh_type *gmsh_type_with(int dim, int corners, int nodes) {
  for (const gmsh_type *type = types; type < types + COUNT(types); type++)
    if (type->dim == dim && type->corners == corners && type->nodes == nodes)
      return type;
  return NULL;
}
