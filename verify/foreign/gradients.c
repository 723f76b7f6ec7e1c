#include "verify/foreign/gradients.h"

/* Of the cells at one corner. More would cost their square at the hub of a polar mesh. */
enum { MOST_TO_VISIT = 64 };

static point_list corners_of(const foreign_mesh *mesh, int cell) {
  point_list list = points_of_cell(mesh->data, cell);
  if (mesh->cells[cell].kind != NO_KIND)
    list.count = mesh->kinds[mesh->cells[cell].kind]->cell->corner_count;
  return list;
}

/* The shift keeps round numbers away from the edges of the bins. */
static vector bin_of(const vtk_dataset *data, int point, double width) {
  vector bin = position_of(data, point);
  for (int i = 0; i < WF_MAX_DIM; i++)
    bin.at[i] = floor(bin.at[i] / width + 0.381966);
  return bin;
}

static uint64_t hash_of(vector bin) {
  uint64_t hash = 0;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const union {
      double number;
      uint64_t bits;
    } index = {bin.at[i]};
    hash = scramble(hash + index.bits);
  }
  return hash;
}

/* Gives each point the first that is in its bin. Bins are much thinner than any cell, but much
 * wider than the round-off by which copies of a point may differ. */
static const int *merge_points(arena *pool, const foreign_mesh *mesh) {
  const vtk_dataset *data = mesh->data;
  double width = INFINITY;
  for (int c = 0; c < data->cell_count; c++)
    width = fmin(width, 0.0137 * mesh->cells[c].thickness);
  arena scratch = {0};
  const size_t size = 2 * (size_t)data->point_count + 1;
  int *table = arena_allocate(&scratch, size, sizeof *table); /* a point's number + 1 */
  int *first = arena_allocate(pool, data->point_count, sizeof *first);
  for (int n = 0; n < data->point_count; n++) {
    const vector bin = bin_of(data, n, width);
    size_t slot = hash_of(bin) % size;
    for (; table[slot]; slot = (slot + 1) % size) {
      const vector other = bin_of(data, table[slot] - 1, width);
      if (other.at[0] == bin.at[0] && other.at[1] == bin.at[1] && other.at[2] == bin.at[2])
        break;
    }
    if (!table[slot])
      table[slot] = n + 1;
    first[n] = table[slot] - 1;
  }
  arena_release(&scratch);
  return first;
}

neighbourhood find_neighbours(arena *pool, const foreign_mesh *mesh) {
  const vtk_dataset *data = mesh->data;
  const int *corner_of = merge_points(pool, mesh);
  int64_t *starts = arena_allocate(pool, (size_t)data->point_count + 1, sizeof *starts);
  for (int c = 0; c < data->cell_count; c++)
    for (point_list left = corners_of(mesh, c); left.count--;)
      starts[corner_of[left.points[left.count]]]++;
  for (int n = 0; n < data->point_count; n++)
    starts[n + 1] += starts[n];
  int *cells = arena_allocate(pool, starts[data->point_count], sizeof *cells);
  for (int c = 0; c < data->cell_count; c++)
    for (point_list left = corners_of(mesh, c); left.count--;)
      cells[--starts[corner_of[left.points[left.count]]]] = c;
  return (neighbourhood){mesh, corner_of, starts, cells};
}

/* Minimises Σ (g·d − Δv)² / |d|², where d leads to a neighbour's centroid. A neighbour counts once
 * for each corner that it shares, so those across a face count most. */
static void fit_cell(const neighbourhood *near, int cell, int components, const double values[],
                     vector gradients[]) {
  const foreign_mesh *mesh = near->mesh;
  const double *own = &values[(size_t)cell * components];
  const point_list corners = corners_of(mesh, cell);
  vector matrix[WF_MAX_DIM] = {0}, sides[WF_MAX_DIM] = {0}, inverse[WF_MAX_DIM];
  for (int a = 0; a < corners.count; a++) {
    const int64_t *start = &near->starts[near->corner_of[corners.points[a]]];
    for (int64_t k = start[0]; k < start[1]; k += 1 + (start[1] - start[0]) / MOST_TO_VISIT) {
      const size_t other = near->cells[k];
      const vector d = minus(mesh->cells[other].centroid, mesh->cells[cell].centroid);
      if (!(dot(d, d) > 0))
        continue;
      const vector weighted = times(1 / dot(d, d), d);
      for (int i = 0; i < WF_MAX_DIM; i++)
        matrix[i] = plus(matrix[i], d.at[i], weighted);
      for (int i = 0; i < components; i++)
        sides[i] = plus(sides[i], values[other * components + i] - own[i], weighted);
    }
  }
  const double scale = 1 + matrix[0].at[0] + matrix[1].at[1] + matrix[2].at[2];
  if (mesh->data->dim == 2)
    matrix[2].at[2] = scale;
  if (!(invert_rows(matrix, inverse) > 1e-11 * scale * scale * scale)) {
    for (int i = 0; i < WF_MAX_DIM; i++) /* the neighbours lie in a line or a plane */
      matrix[i].at[i] += 1e-7 * scale;
    invert_rows(matrix, inverse);
  }
  for (int i = 0; i < components; i++)
    for (int j = 0; j < WF_MAX_DIM; j++)
      gradients[i].at[j] = dot(inverse[j], sides[i]);
}

const vector *fit_gradients(arena *pool, const neighbourhood *near, int components,
                            const double values[]) {
  const int count = near->mesh->data->cell_count;
  vector *gradients = arena_allocate(pool, (size_t)count * components, sizeof *gradients);
#pragma omp parallel for if (count > MANY_FOREIGN_CELLS)
  for (int c = 0; c < count; c++)
    fit_cell(near, c, components, values, &gradients[(size_t)c * components]);
  return gradients;
}
