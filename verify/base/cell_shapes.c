#include "verify/base/cell_shapes.h"

/* VTK's linear wedge turns the other way than Gmsh's prism. Its quadratic pyramid has no node at
 * the centre of the base. */
/* clang-format off */
const cell_shape cell_shapes[WF_SHAPE_LIMIT] = {
    [WF_QUADRILATERAL] = {
        .vtk = {{9, 4, {0, 1, 2, 3}}, {28, 9, {0, 1, 2, 3, 4, 5, 6, 7, 8}}},
        .cells_per_node = 1,
        .cost = {{2000, 3e-6}, {12000, 1.2e-5}}},
    [WF_TRIANGLE] = {
        .vtk = {{5, 3, {0, 1, 2}}, {22, 6, {0, 1, 2, 3, 4, 5}}},
        .cells_per_node = 2,
        .cost = {{1100, 2e-6}, {5300, 8e-6}}},
    [WF_HEXAHEDRON] = {
        .vtk = {{12, 8, {0, 1, 2, 3, 4, 5, 6, 7}},
                {29, 27, {0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15,
                          22, 23, 21, 24, 20, 25, 26}}},
        .cells_per_node = 1,
        .cost = {{7000, 2e-5}, {95000, 3e-4}}},
    [WF_TETRAHEDRON] = {
        .vtk = {{10, 4, {0, 1, 2, 3}}, {24, 10, {0, 1, 2, 3, 4, 5, 6, 7, 9, 8}}},
        .cells_per_node = 6,
        .cost = {{1000, 5e-6}, {10000, 4e-5}}},
    [WF_PRISM] = {
        .vtk = {{13, 6, {0, 2, 1, 3, 5, 4}},
                {32, 18, {0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11, 15, 17, 16}}},
        .cells_per_node = 2,
        .cost = {{3300, 1.5e-5}, {39000, 2e-4}}},
    [WF_PYRAMID] = {
        .vtk = {{14, 5, {0, 1, 2, 3, 4}}, {27, 13, {0, 1, 2, 3, 4, 5, 8, 10, 6, 7, 9, 11, 12}}},
        .cells_per_node = 3,
        .cost = {{2100, 1e-5}, {23000, 1.6e-4}}}};
/* clang-format on */
