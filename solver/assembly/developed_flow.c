#include "solver/assembly/developed_flow.h"

#include "solver/assembly/problem_data.h"
#include "solver/mesh/mapping.h"
#include "solver/sparse/umfpack_solver.h"

/* ---- The rim ---- */

/* Any boundary that does not slip ends the profile, be it another inflow or an outlet. */
static wf_error find_friction(const wf_section *s, const wf_face *face, int k, double *friction,
                              wf_fault *fault) {
  const wf_condition *condition = &s->problem->conditions[face->boundary];
  wf_face_data data = {.type = condition->type};
  *friction = 0;
  if (s->problem->viscosity == 0)
    return WF_OK;
  const wf_error error =
      wf_boundaries[data.type]->slip_length
          ? wf_evaluate_parameters(condition, s->mesh->x[wf_face_node(s->mesh, face, k)], 0, &data,
                                   fault)
          : WF_OK;
  const double length = wf_slip_length(&data);
  *friction = length > 0 ? 1 / length : INFINITY;
  return error;
}

/* Node k's share of the rim along a neighbouring face, by the trapezoidal rule or Simpson's. */
static double share_of_rim(const wf_section *s, const wf_face *face, int k) {
  const wf_mesh *mesh = s->mesh;
  const int corners = wf_face_corners(mesh, face);
  if (mesh->dim == 2) {
    const wf_point end = {.x = {0, mesh->x[wf_face_node(mesh, face, k)][1]}, .weight = 1};
    return wf_measure_of(wf_is_axisymmetric(s->problem), &end);
  }
  double share = 0;
  for (int from = 0, to = 1; from < corners; from++, to = (from + 1) % corners) {
    if (wf_section_row(s, face, from) < 0 || wf_section_row(s, face, to) < 0)
      continue;
    const double length =
        wf_distance(mesh->x[wf_face_node(mesh, face, from)], mesh->x[wf_face_node(mesh, face, to)]);
    if (k == from || k == to)
      share += length / (mesh->degree == 1 ? 2 : 6);
    else if (k == corners + from)
      share += length * 2 / 3;
  }
  return share;
}

static wf_error find_rim(wf_section *s, wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; wf_ends_section(s, face) && k < wf_face_node_count(mesh, face); k++) {
      double friction = 0;
      const wf_error error =
          wf_section_row(s, face, k) < 0 ? WF_OK : find_friction(s, face, k, &friction, fault);
      if (error)
        return error;
      if (friction > 0)
        s->friction[wf_section_row(s, face, k)] +=
            isinf(friction) ? friction : friction * share_of_rim(s, face, k);
    }
  return WF_OK;
}

/* ---- The equations ---- */

typedef struct {
  wf_row_source source;
  const wf_section *of;
  wf_graph faces_at;
  int triangle;
} pattern;

static void list_rows(const wf_row_source *self, int face, wf_rows *rows) {
  const wf_section *s = ((const pattern *)self)->of;
  for (int k = 0; k < wf_face_node_count(s->mesh, s->faces[face]); k++)
    wf_rows_insert(rows, wf_section_row(s, s->faces[face], k));
}

static void list_columns(const wf_row_source *self, int row, wf_rows *rows) {
  const pattern *p = (const pattern *)self;
  WF_FOR_ROW(at, &p->faces_at, row) {
    const wf_face *face = p->of->faces[p->faces_at.index[at]];
    for (int k = 0; k < wf_face_node_count(p->of->mesh, face); k++)
      if ((wf_section_row(p->of, face, k) < row ? WF_LOWER : WF_UPPER) == p->triangle)
        wf_rows_insert(rows, wf_section_row(p->of, face, k));
  }
}

static wf_error make_matrix(const wf_section *s, wf_matrix *A) {
  wf_graph rows_of = {0};
  const pattern faces = {{list_rows}, s};
  pattern lower = {{list_columns}, s, .triangle = WF_LOWER};
  wf_error error = wf_graph_build(&rows_of, (wf_partition){s->face_count, 1}, &faces.source);
  if (!error)
    error = wf_graph_transpose(&lower.faces_at, s->node_count, &rows_of, s->face_count);
  const pattern upper = {{list_columns}, s, lower.faces_at, WF_UPPER};
  *A = (wf_matrix){.rows = {s->node_count, 1}, .width = 1};
  if (!error)
    error = wf_matrix_init_blocks(A, (const wf_row_source *[]){&lower.source, &upper.source},
                                  WF_DOUBLE);
  wf_graph_release(&rows_of);
  wf_graph_release(&lower.faces_at);
  return error;
}

static double *entry_of(const wf_matrix *A, int row, int column) {
  const wf_blocks *triangle = &A->triangle[column < row ? WF_LOWER : WF_UPPER];
  return &triangle->doubles[wf_graph_place(&triangle->pattern, row, column)];
}

/* ∫ ∇Nj·∇Nk, with the gradients along the face. A node at rest keeps only its diagonal. */
static void add_stiffness(const wf_section *s, const wf_face *face, const wf_reference *reference,
                          const wf_matrix *A) {
  const wf_point point = wf_integration_point(s->problem, face->cell, reference);
  const int count = wf_face_node_count(s->mesh, face);
  wf_vector slope[WF_MAX_FACE_NODES] = {{0}};
  for (int k = 0; k < count; k++) {
    for (int j = 0; j < s->mesh->dim; j++)
      wf_add(slope[k], reference->grad_N[wf_face_places(s->mesh, face)[k]][j], point.grad_xi[j]);
    wf_add(slope[k], -wf_dot(slope[k], point.n), point.n);
  }
  for (int k = 0; k < count; k++)
    for (int j = 0; j < count; j++) {
      const int row = wf_section_row(s, face, k), column = wf_section_row(s, face, j);
      if (j == k || !isinf(s->friction[row] + s->friction[column]))
        *entry_of(A, row, column) += point.weight * wf_dot(slope[k], slope[j]);
    }
}

/* Without friction the matrix is singular, and the developed flow uniform. */
static wf_error solve_developed(const wf_section *s, double w[]) {
  wf_matrix A;
  wf_direct *factors = NULL;
  wf_regularity found = WF_SINGULAR_MATRIX;
  wf_error error = make_matrix(s, &A);
  double friction = 0;
  for (int f = 0; !error && f < s->face_count; f++) {
    const wf_rule *rule = wf_face_rule(&s->rules, s->mesh, s->faces[f]);
    for (int q = 0; q < rule->size; q++)
      add_stiffness(s, s->faces[f], &rule->points[q], &A);
  }
  for (int row = 0; !error && row < s->node_count; row++) {
    const bool rests = isinf(s->friction[row]);
    *entry_of(&A, row, row) += rests ? 0 : s->friction[row];
    w[row] = rests ? 0 : s->flux[row];
    friction += s->friction[row];
  }
  if (!error && friction > 0)
    error = wf_direct_create(&A, &factors);
  if (!error && friction > 0)
    error = wf_direct_factor(factors, &A, &found);
  if (!error && found == WF_REGULAR_MATRIX)
    wf_direct_solve(factors, w, w);
  for (int row = 0; found != WF_REGULAR_MATRIX && row < s->node_count; row++)
    w[row] = 1;
  wf_direct_destroy(factors);
  wf_matrix_release(&A);
  return error;
}

wf_error wf_find_developed_flow(wf_section *s, double w[], wf_fault *fault) {
  const wf_error error = find_rim(s, fault);
  return error ? error : solve_developed(s, w);
}
