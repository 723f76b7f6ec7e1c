/* The points and cells that a structured grid leaves unwritten. The first index runs fastest. */
#ifndef VERIFY_VTK_STRUCTURED_H
#define VERIFY_VTK_STRUCTURED_H

#include "verify/vtk/piece.h"

typedef struct {
  double first[3]; /* the indices of the first point */
  size_t points[3];
} grid_extent;

/* From the first and last index along each axis. Sets the piece's counts too. */
bool set_grid_extent(vtk_reading *r, const double bounds[6], grid_extent *extent, vtk_piece *piece);

/* Quadrilaterals or hexahedra. */
bool make_grid_cells(vtk_reading *r, const grid_extent *extent, vtk_piece *piece);

/* From the coordinates along each axis, as many as the extent has. */
bool make_rectilinear_points(vtk_reading *r, const number_list axes[3], vtk_piece *piece);

/* x = origin + direction · (spacing ∘ index). A list without numbers has VTK's default. */
typedef struct {
  number_list origin, spacing, direction;
} uniform_grid;

bool make_uniform_points(vtk_reading *r, const grid_extent *extent, const uniform_grid *grid,
                         vtk_piece *piece);

#endif
