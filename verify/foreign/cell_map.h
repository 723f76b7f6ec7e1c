/* The map from a reference cell to a cell of a dataset. A plane mesh is taken to lie at z = 0. */
#ifndef VERIFY_FOREIGN_CELL_MAP_H
#define VERIFY_FOREIGN_CELL_MAP_H

#include "verify/foreign/reference_cell.h"
#include "verify/geometry/vectors.h"
#include "verify/vtk/dataset.h"

typedef struct {
  const int *points;
  int count;
} point_list;

static inline point_list points_of_cell(const vtk_dataset *data, int cell) {
  return (point_list){data->points + data->offsets[cell],
                      (int)(data->offsets[cell + 1] - data->offsets[cell])};
}

static inline vector position_of(const vtk_dataset *data, int point) {
  const double *x = data->x[point];
  return (vector){{x[0], x[1], data->dim == 3 ? x[2] : 0}};
}

/* For hashing: each bit of the result depends on all those of the key. */
static inline uint64_t scramble(uint64_t bits) {
  for (int round = 0; round < 2; round++)
    bits = (bits ^ bits >> 32) * 0x9e3779b97f4a7c15U;
  return bits ^ bits >> 32;
}

/* Σ Nₐ vₐ for vₐ = values[stride × point a]. The sum is of differences from the first value, so
 * that a large level costs the gradient no digits. */
static inline jet interpolate_nodes(point_list nodes, const jet basis[], const double values[],
                                    size_t stride) {
  const double first = values[stride * nodes.points[0]];
  jet sum = {0};
  for (int a = 1; a < nodes.count; a++)
    add_jet(&sum, values[stride * nodes.points[a]] - first, &basis[a]);
  sum.value += first;
  return sum;
}

/* Sets the columns of the inverse of the matrix with these rows, and returns its determinant. */
static inline double invert_rows(const vector rows[3], vector columns[3]) {
  const vector normals[3] = {cross(rows[1], rows[2]), cross(rows[2], rows[0]),
                             cross(rows[0], rows[1])};
  const double determinant = dot(rows[0], normals[0]), scale = 1 / determinant;
  for (int i = 0; i < 3; i++)
    columns[i] =
        (vector){{scale * normals[i].at[0], scale * normals[i].at[1], scale * normals[i].at[2]}};
  return determinant;
}

typedef struct {
  int cell;
  vector x;
  const jet *basis;           /* the rest is set only if this is */
  vector inverse[WF_MAX_DIM]; /* ∂ξ/∂xᵢ */
  double determinant;
} cell_point;

static inline void map_to_cell(const vtk_dataset *data, int cell, const jet basis[],
                               cell_point *p) {
  vector rows[WF_MAX_DIM] = {[2] = {{0, 0, 1}}};
  p->cell = cell;
  p->basis = basis;
  p->x.at[2] = 0;
  for (int i = 0; i < data->dim; i++) {
    const jet x = interpolate_nodes(points_of_cell(data, cell), basis, (const double *)data->x + i,
                                    WF_MAX_DIM);
    p->x.at[i] = x.value;
    rows[i] = vector_of(x.slope);
  }
  p->determinant = invert_rows(rows, p->inverse);
}

/* The change of ξ that takes the point to x, to first order. */
static inline vector newton_step_to(const cell_point *p, vector x) {
  const vector miss = minus(x, p->x);
  return plus(plus(times(miss.at[0], p->inverse[0]), miss.at[1], p->inverse[1]), miss.at[2],
              p->inverse[2]);
}

#endif
