#include "verify/foreign/cell_kind.h"

#include "verify/vtk/dataset.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

/* A type takes as many of these nodes as it has points. */
static const char triangle[] = "0 1 2 01 12 20 012", quad[] = "0 1 2 3 01 12 23 30 0123",
                  tetrahedron[] = "0 1 2 3 01 12 20 03 13 23 012 013 123 023 0123",
                  hexahedron[] = "0 1 2 3 4 5 6 7 01 12 23 30 45 56 67 74 04 15 26 37 "
                                 "0374 1265 0154 3267 0123 4567 06",
                  wedge[] = "0 1 2 3 4 5 01 12 20 34 45 53 03 14 25 0143 1254 2035",
                  full_wedge[] = "0 1 2 3 4 5 01 12 20 34 45 53 03 14 25 012 345 04 15 23 012345",
                  pyramid[] = "0 1 2 3 4 01 12 23 30 04 14 24 34 0123 014 124 234 304 00022244",
                  voxel[] = "0 1 3 2 4 5 7 6";

/* A row without nodes stands for a Lagrange cell of any degree. */
static const struct cell_type {
  int type, points, degree;
  const char *name;
  const reference_cell *cell;
  const char *nodes;
} types[] = {
    {5, 3, 1, "triangle", &unit_triangle, triangle},
    {VTK_POLYGON_TYPE, 3, 1, "polygon", &unit_triangle, triangle},
    {VTK_POLYGON_TYPE, 4, 1, "polygon", &unit_square, quad},
    {8, 4, 1, "pixel", &unit_square, voxel},
    {9, 4, 1, "quadrilateral", &unit_square, quad},
    {10, 4, 1, "tetrahedron", &unit_tetrahedron, tetrahedron},
    {11, 8, 1, "voxel", &unit_cube, voxel},
    {12, 8, 1, "hexahedron", &unit_cube, hexahedron},
    {13, 6, 1, "wedge", &unit_wedge, wedge},
    {14, 5, 1, "pyramid", &unit_pyramid, pyramid},
    {22, 6, 2, "quadratic triangle", &unit_triangle, triangle},
    {23, 8, 2, "quadratic quadrilateral", &unit_square, quad},
    {24, 10, 2, "quadratic tetrahedron", &unit_tetrahedron, tetrahedron},
    {25, 20, 2, "quadratic hexahedron", &unit_cube, hexahedron},
    {26, 15, 2, "quadratic wedge", &unit_wedge, wedge},
    {27, 13, 2, "quadratic pyramid", &unit_pyramid, pyramid},
    {28, 9, 2, "biquadratic quadrilateral", &unit_square, quad},
    {29, 27, 2, "triquadratic hexahedron", &unit_cube, hexahedron},
    {30, 6, 2, "quadratic-linear quadrilateral", &unit_square, "0 1 2 3 01 23"},
    {31, 12, 2, "quadratic-linear wedge", &unit_wedge, wedge},
    {32, 18, 2, "biquadratic wedge", &unit_wedge, wedge},
    {33, 24, 2, "biquadratic hexahedron", &unit_cube, hexahedron},
    {34, 7, 2, "biquadratic triangle", &unit_triangle, triangle},
    {37, 19, 2, "triquadratic pyramid", &unit_pyramid, pyramid},
    {69, 7, 2, "Lagrange triangle", &unit_triangle, triangle},
    {69, 0, 0, "Lagrange triangle", &unit_triangle},
    {70, 0, 0, "Lagrange quadrilateral", &unit_square},
    {71, 15, 2, "Lagrange tetrahedron", &unit_tetrahedron, tetrahedron},
    {71, 0, 0, "Lagrange tetrahedron", &unit_tetrahedron},
    {72, 0, 0, "Lagrange hexahedron", &unit_cube},
    {73, 21, 2, "Lagrange wedge", &unit_wedge, full_wedge},
    {73, 0, 0, "Lagrange wedge", &unit_wedge},
};

const char *cell_type_name(int type) {
  for (int k = 0; k < COUNT(types); k++)
    if (types[k].type == type)
      return types[k].name;
  return NULL;
}

static inline jet product(jet a, jet b) {
  jet c = {a.value * b.value};
  for (int i = 0; i < WF_MAX_DIM; i++)
    c.slope[i] = a.value * b.slope[i] + b.value * a.slope[i];
  return c;
}

static void find_terms(const cell_kind *kind, const wf_vector at, jet terms[]) {
  const reference_cell *cell = kind->cell;
  const bool is_pyramid = cell == &unit_pyramid;
  const double below_apex = 1 - 1e-15;
  const wf_vector xi = {at[0], at[1], is_pyramid && at[2] == 1 ? below_apex : at[2]};
  jet factors[MOST_FACETS][MOST_CELL_DEGREE + 1];
  for (int f = 0; f < cell->facet_count; f++) {
    const double value = facet_value(&cell->facets[f], xi), *slope = cell->facets[f].slope;
    for (int m = 0; m < kind->steps; m++) {
      const double k = kind->steps / (m + 1.0);
      const jet next = {k * value - m / (m + 1.0), {k * slope[0], k * slope[1], k * slope[2]}};
      factors[f][m + 1] = m ? product(factors[f][m], next) : next;
    }
  }
  for (int a = 0; a < kind->node_count; a++) {
    const uint8_t *r = kind->ranks[a];
    jet term = {1};
    for (int f = 0; f < cell->facet_count; f++)
      if (r[f])
        term = product(term, factors[f][r[f]]);
    for (int m = 0; is_pyramid && m < r[0] + r[1] && m < r[2] + r[3]; m++)
      term = product(term, (jet){1 / (1 - xi[2]), {0, 0, 1 / ((1 - xi[2]) * (1 - xi[2]))}});
    terms[a] = term;
  }
}

void cell_basis(const cell_kind *kind, const wf_vector xi, jet basis[]) {
  jet terms[MOST_CELL_NODES];
  find_terms(kind, xi, kind->inverse ? terms : basis);
  for (int a = 0; kind->inverse && a < kind->node_count; a++) {
    jet sum = {0};
    for (int t = 0; t < kind->node_count; t++)
      add_jet(&sum, kind->inverse[a * kind->node_count + t], &terms[t]);
    basis[a] = sum;
  }
}

/* NULL if it is singular. */
static const double *invert_vandermonde(arena *pool, const cell_kind *kind) {
  const size_t n = kind->node_count;
  double *inverse = arena_allocate(pool, 2 * n * n, sizeof *inverse), *entries = inverse + n * n;
  jet terms[MOST_CELL_NODES] = {0};
  for (size_t a = 0; a < n; a++) {
    find_terms(kind, kind->nodes[a], terms);
    for (size_t t = 0; t < n; t++)
      entries[t * n + a] = terms[t].value;
  }
  gsl_matrix_view from = gsl_matrix_view_array(entries, n, n),
                  to = gsl_matrix_view_array(inverse, n, n);
  gsl_permutation order = {n, arena_allocate(pool, n, sizeof(size_t))};
  gsl_linalg_LU_decomp(&from.matrix, &order, &(int){0});
  for (size_t a = 0; a < n; a++)
    if (!(fabs(entries[a * n + a]) > 1e-12))
      return NULL;
  gsl_linalg_LU_invert(&from.matrix, &order, &to.matrix);
  return inverse;
}

static wf_vector *copy_nodes(arena *pool, const void *nodes, size_t count) {
  return memcpy(arena_allocate(pool, count, sizeof(wf_vector)), nodes, count * sizeof(wf_vector));
}

const cell_kind *cell_kind_moved(arena *pool, const cell_kind *kind, const wf_vector nodes[]) {
  cell_kind *moved = arena_allocate(pool, 1, sizeof *moved);
  *moved = *kind;
  moved->nodes = copy_nodes(pool, nodes, kind->node_count);
  moved->inverse = invert_vandermonde(pool, moved);
  return moved->inverse ? moved : NULL;
}

/* Sets the nodes and returns the degree, or 0 if the row has no cell of so many points. */
static int place_nodes(const struct cell_type *row, int64_t points, wf_vector nodes[]) {
  if (row->nodes) {
    nodes_between_corners(row->cell, row->nodes, row->points, nodes);
    return row->points == points ? row->degree : 0;
  }
  for (int degree = 1; degree <= MOST_CELL_DEGREE; degree++)
    if (lagrange_nodes(row->cell, degree, nodes) == points)
      return degree;
  return 0;
}

const cell_kind *cell_kind_create(arena *pool, int type, int64_t points) {
  wf_vector nodes[MOST_CELL_NODES];
  for (const struct cell_type *row = types; row < types + COUNT(types); row++) {
    const int degree = row->type == type ? place_nodes(row, points, nodes) : 0;
    if (!degree)
      continue;
    cell_kind *kind = arena_allocate(pool, 1, sizeof *kind);
    *kind = (cell_kind){row->cell, type, (int)points, degree, row->nodes ? 1 : degree};
    kind->nodes = copy_nodes(pool, nodes, points);
    kind->ranks = arena_allocate(pool, points, sizeof *kind->ranks);
    for (int a = 0; a < points; a++)
      for (int f = 0; f < row->cell->facet_count; f++)
        kind->ranks[a][f] =
            (uint8_t)ceil(kind->steps * facet_value(&row->cell->facets[f], nodes[a]) - 1e-9);
    if (kind->steps < degree)
      kind->inverse = invert_vandermonde(pool, kind);
    return kind;
  }
  return NULL;
}

cell_rule cell_rule_create(arena *pool, const cell_kind *kind, int per_axis) {
  const reference_cell *cell = kind->cell;
  gsl_integration_fixed_workspace *lines[WF_MAX_DIM] = {0};
  int size = 1;
  for (int j = 0; j < cell->dim; j++, size *= per_axis) {
    lines[j] = gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, per_axis, 0, 1,
                                           cell->shrinks[j], 0);
    if (!lines[j])
      out_of_memory(0);
  }
  double *weights = arena_allocate(pool, size, sizeof *weights);
  jet *basis = arena_allocate(pool, (size_t)size * kind->node_count, sizeof *basis);
  for (int q = 0; q < size; q++) {
    wf_vector xi = {0};
    weights[q] = 1;
    for (int j = 0, rest = q; j < cell->dim; j++, rest /= per_axis) {
      xi[j] = gsl_integration_fixed_nodes(lines[j])[rest % per_axis];
      weights[q] *= gsl_integration_fixed_weights(lines[j])[rest % per_axis];
      for (int i = 0; i < cell->shrinks[j]; i++)
        xi[i] *= 1 - xi[j];
    }
    cell_basis(kind, xi, &basis[(size_t)q * kind->node_count]);
  }
  for (int j = 0; j < cell->dim; j++)
    gsl_integration_fixed_free(lines[j]);
  return (cell_rule){size, weights, basis};
}
