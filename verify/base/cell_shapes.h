/* What the program knows of each shape of cell, beyond the library's wf_shape_traits. */
#ifndef VERIFY_BASE_CELL_SHAPES_H
#define VERIFY_BASE_CELL_SHAPES_H

#include "solver/weakflow.h"

#include <stdint.h>

typedef struct {
  uint8_t type;                  /* of vtkCellType.h */
  int count, node[WF_MAX_NODES]; /* Gmsh's number for each of VTK's nodes */
} vtk_cell;

typedef struct {
  vtk_cell vtk[WF_MAX_DEGREE];
  double cells_per_node; /* in a large mesh of degree 1 */
  /* For each cell and each degree, with the multigrid. The bytes leave room for a full Krylov basis
   * and for the extrapolation in time. */
  struct {
    double bytes, seconds;
  } cost[WF_MAX_DEGREE];
} cell_shape;

extern const cell_shape cell_shapes[WF_SHAPE_LIMIT];

#endif
