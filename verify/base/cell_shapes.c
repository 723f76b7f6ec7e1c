#include "verify/base/cell_shapes.h"

const cell_shape cell_shapes[WF_SHAPE_LIMIT] = {
    [WF_QUADRILATERAL] = {.vtk_type = {9, 28},
                          .vtk_node = {0, 1, 2, 3, 4, 5, 6, 7, 8},
                          .cells_per_node = 1,
                          .cost = {{2000, 3e-6}, {12000, 1.2e-5}}},
    [WF_TRIANGLE] = {.vtk_type = {5, 22},
                     .vtk_node = {0, 1, 2, 3, 4, 5},
                     .cells_per_node = 2,
                     .cost = {{1100, 2e-6}, {5300, 8e-6}}},
    [WF_HEXAHEDRON] = {.vtk_type = {12, 29},
                       .vtk_node = {0,  1,  2,  3,  4,  5,  6,  7,  8,  11, 13, 9,  16, 18,
                                    19, 17, 10, 12, 14, 15, 22, 23, 21, 24, 20, 25, 26},
                       .cells_per_node = 1,
                       .cost = {{7000, 2e-5}, {95000, 3e-4}}},
    [WF_TETRAHEDRON] = {.vtk_type = {10, 24},
                        .vtk_node = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8},
                        .cells_per_node = 6,
                        .cost = {{1000, 5e-6}, {10000, 4e-5}}}};

wf_shape shape_with(int dim, int corners) {
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const wf_shape_traits *traits = wf_shape_traits_of(shape);
    if (traits && traits->dim == dim && traits->corners == corners)
      return shape;
  }
  return WF_NO_SHAPE;
}
