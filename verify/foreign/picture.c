#include "verify/foreign/picture.h"

const double *foreign_raster(arena *pool, const field_sampler *on, const double by_cell[],
                             const wf_raster *grid) {
  const int *axes = wf_plane_axes[grid->plane];
  double *values = arena_allocate(pool, (size_t)grid->rows * grid->columns, sizeof *values);
#pragma omp parallel for if (on->field.mesh->data->cell_count > MANY_FOREIGN_CELLS)
  for (int row = 0; row < grid->rows; row++)
    for (int column = 0, cell = -1; column < grid->columns; column++) {
      const double share[2] = {(column + 0.5) / grid->columns, (row + 0.5) / grid->rows};
      vector x = {0};
      for (int i = 0; i < 2; i++)
        x.at[axes[i]] = grid->lower[i] + share[i] * (grid->upper[i] - grid->lower[i]);
      x.at[axes[2]] = grid->level;
      cell = foreign_locate(on->field.mesh, on->tree, x, cell).cell;
      values[(size_t)row * grid->columns + column] = cell < 0 ? NAN : by_cell[cell];
    }
  return values;
}
