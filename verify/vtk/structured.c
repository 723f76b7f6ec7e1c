#include "verify/vtk/structured.h"

#include "verify/vtk/rounding.h"

#include <limits.h>
#include <math.h>

bool set_grid_extent(vtk_reading *r, const double bounds[6], grid_extent *extent,
                     vtk_piece *piece) {
  double points = 1, cells = 1;
  for (size_t i = 0; i < 3; i++) {
    const double n = bounds[2 * i + 1] - bounds[2 * i] + 1;
    if (!is_index_below(n, INT_MAX))
      return REFUSE(r, "the grid cannot have %.15g points along %c", n, "xyz"[i]);
    extent->first[i] = bounds[2 * i];
    extent->points[i] = (size_t)n;
    points *= n;
    cells *= n > 1 ? n - 1 : n;
  }
  if (points >= INT_MAX)
    return REFUSE(r, "the grid has %zu × %zu × %zu points, but the limit is %d in all",
                  extent->points[0], extent->points[1], extent->points[2], INT_MAX - 1);
  piece->point_count = (size_t)points;
  piece->cell_count = (size_t)cells;
  return true;
}

static bool make_list(vtk_reading *r, size_t count, number_list *list) {
  *list = (number_list){"the grid", .count = count};
  return make_room_for_numbers(r, list);
}

bool make_grid_cells(vtk_reading *r, const grid_extent *extent, vtk_piece *piece) {
  size_t cells[3] = {1, 1, 1}, step[3] = {0}, dim = 0;
  for (size_t i = 0, stride = 1; i < 3; stride *= extent->points[i++])
    if (extent->points[i] > 1) {
      cells[dim] = extent->points[i] - 1;
      step[dim++] = stride;
    }
  if (dim < 2)
    piece->cell_count = 0;
  const size_t corners = dim == 3 ? 8 : 4, around[] = {0, step[0], step[0] + step[1], step[1]};
  if (!make_list(r, corners * piece->cell_count, &piece->points) ||
      !make_list(r, piece->cell_count, &piece->types) ||
      !make_list(r, piece->cell_count, &piece->ends))
    return false;
  for (size_t c = 0; c < piece->cell_count; c++) {
    const size_t row = c / cells[0];
    const size_t first =
        c % cells[0] * step[0] + row % cells[1] * step[1] + row / cells[1] * step[2];
    for (size_t a = 0; a < corners; a++) {
      const size_t point = first + around[a % 4] + (a < 4 ? 0 : step[2]);
      piece->points.at[c * corners + a] = (double)point;
    }
    piece->types.at[c] = dim == 3 ? VTK_HEXAHEDRON_TYPE : VTK_QUAD_TYPE;
    piece->ends.at[c] = (double)((c + 1) * corners);
  }
  return true;
}

bool make_rectilinear_points(vtk_reading *r, const number_list axes[3], vtk_piece *piece) {
  if (!make_list(r, 3 * piece->point_count, &piece->x))
    return false;
  for (size_t i = 0, stride = 1; i < 3; stride *= axes[i++].count) {
    for (size_t k = 0; k < piece->point_count; k++)
      piece->x.at[3 * k + i] = axes[i].at[k / stride % axes[i].count];
    piece->x.rounding = coarser_rounding(piece->x.rounding, axes[i].rounding);
  }
  return true;
}

static double error_in(const number_list *list, size_t k) {
  return list->at ? rounding_at(list->rounding, list->at[k]) : 0;
}

/* The error of the spacing adds up from point to point. */
static vtk_rounding uniform_rounding(const grid_extent *extent, const uniform_grid *grid) {
  vtk_rounding rounding = coarser_rounding(grid->origin.rounding, grid->spacing.rounding);
  rounding.relative = 0;
  for (size_t i = 0; i < 3; i++) {
    const double steps = fabs(extent->first[i]) + (double)extent->points[i] - 1;
    rounding.absolute =
        fmax(rounding.absolute, error_in(&grid->origin, i) + steps * error_in(&grid->spacing, i));
  }
  return rounding;
}

bool make_uniform_points(vtk_reading *r, const grid_extent *extent, const uniform_grid *grid,
                         vtk_piece *piece) {
  static const double zeros[3] = {0}, ones[] = {1, 1, 1}, identity[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  const double *origin = grid->origin.at ? grid->origin.at : zeros;
  const double *spacing = grid->spacing.at ? grid->spacing.at : ones;
  const double *direction = grid->direction.at ? grid->direction.at : identity;
  if (!make_list(r, 3 * piece->point_count, &piece->x))
    return false;
  for (size_t k = 0; k < piece->point_count; k++) {
    double along[3];
    for (size_t j = 0, rest = k; j < 3; rest /= extent->points[j++])
      along[j] = spacing[j] * (extent->first[j] + (double)(rest % extent->points[j]));
    for (size_t i = 0; i < 3; i++) {
      const double *row = direction + 3 * i;
      piece->x.at[3 * k + i] =
          origin[i] + row[0] * along[0] + row[1] * along[1] + row[2] * along[2];
    }
  }
  piece->x.rounding = uniform_rounding(extent, grid);
  return true;
}
