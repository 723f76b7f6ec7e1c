/* An inflow's velocity from its flux. The speed w is a finite element function on the inlet's
 * faces, so the equations get that flux exactly, whatever the enforcement.
 *
 * Developed flow has −Δw = 1 on the section. On its rim w + ℓ ∂n w = 0, where ℓ is the slip length
 * of the neighbouring boundary: infinite for an axis, a period or a plane of symmetry, and zero for
 * a wall. */
#include "solver/assembly/check_problem.h"
#include "solver/assembly/problem_data.h"
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"
#include "solver/physics/boundary.h"
#include "solver/sparse/umfpack_solver.h"

#include <stdlib.h>

struct wf_inlet {
  wf_field velocity;
  const wf_mesh *mesh;
  wf_vector direction;
  double *speed; /* by original node; zero off the inlet */
};

static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)t;
  const wf_inlet *inlet = (const wf_inlet *)self;
  const wf_mesh *mesh = inlet->mesh;
  wf_location at = {0};
  if (!wf_mesh_locate(mesh, x, &at)) /* a coarser mesh may reach beyond the rim */
    return;
  const wf_element *element = wf_cell_element(mesh, at.cell);
  wf_reference point;
  wf_reference_tangent(element, at.xi, &point);
  double speed = 0;
  for (int a = 0; a < element->nodes; a++)
    speed += point.N[a] * inlet->speed[wf_original(mesh, wf_nodes_of(mesh, at.cell)[a])];
  for (int i = 0; i < mesh->dim; i++)
    values[i] = speed * inlet->direction[i];
}

/* ---- The section ---- */

typedef struct {
  wf_row_source source;
  const wf_problem *problem;
  const wf_mesh *mesh;
  int boundary;
  wf_quadrature rules;
  int face_count, node_count;
  const wf_face **faces;
  int *nodes; /* the originals of theirs */
  int *row;   /* by original node: its place among those, plus 1; or 0 */
  wf_vector normal;
  double area;
  double *flux;     /* by row: ∫ N n·normal */
  double *friction; /* by row: 1/ℓ */
} section;

static int row_of(const section *s, const wf_face *face, int k) {
  return s->row[wf_original(s->mesh, wf_face_node(s->mesh, face, k))] - 1;
}

static const int *places_of(const wf_mesh *mesh, const wf_face *face) {
  return wf_cell_element(mesh, face->cell)->side[face->side].nodes;
}

static void add_face(section *s, const wf_face *face) {
  const wf_rule *rule = wf_face_rule(&s->rules, s->mesh, face);
  s->faces[s->face_count++] = face;
  for (int k = 0; k < wf_face_node_count(s->mesh, face); k++)
    if (row_of(s, face, k) < 0) {
      s->nodes[s->node_count] = wf_original(s->mesh, wf_face_node(s->mesh, face, k));
      s->row[s->nodes[s->node_count]] = s->node_count + 1;
      s->node_count++;
    }
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(s->problem, face->cell, &rule->points[q]);
    wf_add(s->normal, point.weight, point.n);
    s->area += point.weight;
  }
}

static void add_flux(section *s, const wf_face *face) {
  const wf_rule *rule = wf_face_rule(&s->rules, s->mesh, face);
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(s->problem, face->cell, &rule->points[q]);
    for (int k = 0; k < wf_face_node_count(s->mesh, face); k++)
      s->flux[row_of(s, face, k)] += point.weight * wf_dot(point.n, s->normal) *
                                     rule->points[q].N[places_of(s->mesh, face)[k]];
  }
}

static wf_error misplace(const section *s, int node, const char *reason, wf_fault *fault) {
  wf_fault found = {.index = s->boundary, .reason = reason};
  wf_copy(found.x, s->mesh->x[node]);
  return wf_fail(WF_MISPLACED, found, fault);
}

/* A scanned vessel's caps are flat to a few digits. The flux is exact in any case. */
static wf_error check_flatness(const section *s, wf_fault *fault) {
  const double *first = s->mesh->x[s->nodes[0]];
  double width = 0, farthest = 0;
  int worst = s->nodes[0];
  for (int k = 0; k < s->node_count; k++) {
    const double *x = s->mesh->x[s->nodes[k]];
    const wf_vector span = {x[0] - first[0], x[1] - first[1], x[2] - first[2]};
    width = fmax(width, wf_length(span));
    if (fabs(wf_dot(span, s->normal)) > farthest) {
      farthest = fabs(wf_dot(span, s->normal));
      worst = s->nodes[k];
    }
  }
  return farthest <= 0.01 * width ? WF_OK
                                  : misplace(s, worst, "is not flat, as a flow rate needs", fault);
}

static wf_error describe_section(section *s, wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  const size_t most_nodes = (size_t)mesh->face_count * WF_MAX_FACE_NODES;
  s->faces = wf_allocate(mesh->face_count, sizeof(const wf_face *));
  s->nodes = wf_allocate(most_nodes, sizeof *s->nodes);
  s->row = wf_allocate(mesh->node_count, sizeof *s->row);
  s->flux = wf_allocate(most_nodes, sizeof *s->flux);
  s->friction = wf_allocate(most_nodes, sizeof *s->friction);
  if (wf_quadrature_init(&s->rules, mesh->has_shape, mesh->degree,
                         wf_purpose_of_terms(s->problem)) ||
      !s->faces || !s->nodes || !s->row || !s->flux || !s->friction)
    return WF_NO_MEMORY;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->boundary == s->boundary)
      add_face(s, face);
  if (s->face_count == 0)
    return wf_refuse("an inlet needs a boundary with faces", fault);
  const double length = wf_length(s->normal);
  if (!(length > s->area / 2))
    return misplace(s, s->nodes[0], "is not flat, as a flow rate needs", fault);
  for (int i = 0; i < WF_MAX_DIM; i++)
    s->normal[i] /= length;
  for (int f = 0; f < s->face_count; f++)
    add_flux(s, s->faces[f]);
  return check_flatness(s, fault);
}

static void release_section(section *s) {
  wf_quadrature_release(&s->rules);
  free((void *)s->faces);
  free(s->nodes);
  free(s->row);
  free(s->flux);
  free(s->friction);
}

/* ---- Its rim ---- */

static bool ends_section(const section *s, const wf_face *face) {
  return face->boundary != s->boundary &&
         !wf_is_interior(s->problem->conditions[face->boundary].type);
}

/* Any boundary that does not slip ends the profile, be it another inflow or an outlet. */
static wf_error find_friction(const section *s, const wf_face *face, int k, double *friction,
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
static double share_of_rim(const section *s, const wf_face *face, int k) {
  const wf_mesh *mesh = s->mesh;
  const int corners = wf_face_corners(mesh, face);
  if (mesh->dim == 2) {
    const wf_point end = {.x = {0, mesh->x[wf_face_node(mesh, face, k)][1]}, .weight = 1};
    return wf_measure_of(wf_is_axisymmetric(s->problem), &end);
  }
  double share = 0;
  for (int from = 0, to = 1; from < corners; from++, to = (from + 1) % corners) {
    if (row_of(s, face, from) < 0 || row_of(s, face, to) < 0)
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

static wf_error find_rim(section *s, wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; ends_section(s, face) && k < wf_face_node_count(mesh, face); k++) {
      double friction = 0;
      const wf_error error =
          row_of(s, face, k) < 0 ? WF_OK : find_friction(s, face, k, &friction, fault);
      if (error)
        return error;
      if (friction > 0)
        s->friction[row_of(s, face, k)] +=
            isinf(friction) ? friction : friction * share_of_rim(s, face, k);
    }
  return WF_OK;
}

/* ---- Developed flow ---- */

typedef struct {
  wf_row_source source;
  const section *of;
  wf_graph faces_at;
  int triangle;
} pattern;

static void list_rows(const wf_row_source *self, int face, wf_rows *rows) {
  const section *s = (const section *)self;
  for (int k = 0; k < wf_face_node_count(s->mesh, s->faces[face]); k++)
    wf_rows_insert(rows, row_of(s, s->faces[face], k));
}

static void list_columns(const wf_row_source *self, int row, wf_rows *rows) {
  const pattern *p = (const pattern *)self;
  WF_FOR_ROW(at, &p->faces_at, row) {
    const wf_face *face = p->of->faces[p->faces_at.index[at]];
    for (int k = 0; k < wf_face_node_count(p->of->mesh, face); k++)
      if ((row_of(p->of, face, k) < row ? WF_LOWER : WF_UPPER) == p->triangle)
        wf_rows_insert(rows, row_of(p->of, face, k));
  }
}

static wf_error make_matrix(const section *s, wf_matrix *A) {
  wf_graph rows_of = {0};
  pattern lower = {{list_columns}, s, .triangle = WF_LOWER};
  wf_error error = wf_graph_build(&rows_of, (wf_partition){s->face_count, 1}, &s->source);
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
static void add_stiffness(const section *s, const wf_face *face, const wf_reference *reference,
                          const wf_matrix *A) {
  const wf_point point = wf_integration_point(s->problem, face->cell, reference);
  const int count = wf_face_node_count(s->mesh, face);
  wf_vector slope[WF_MAX_FACE_NODES] = {{0}};
  for (int k = 0; k < count; k++) {
    for (int j = 0; j < s->mesh->dim; j++)
      wf_add(slope[k], reference->grad_N[places_of(s->mesh, face)[k]][j], point.grad_xi[j]);
    wf_add(slope[k], -wf_dot(slope[k], point.n), point.n);
  }
  for (int k = 0; k < count; k++)
    for (int j = 0; j < count; j++) {
      const int row = row_of(s, face, k), column = row_of(s, face, j);
      if (j == k || !isinf(s->friction[row] + s->friction[column]))
        *entry_of(A, row, column) += point.weight * wf_dot(slope[k], slope[j]);
    }
}

/* Without friction the matrix is singular, and the developed flow uniform. */
static wf_error solve_developed(const section *s, double w[]) {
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

/* ---- The inlet ---- */

/* Whether the profile has a value a thousandth of the way from a node to the middle of its face. */
static bool has_value_beside(const section *s, const wf_field *profile, int row) {
  const wf_mesh *mesh = s->mesh;
  for (int f = 0; f < s->face_count; f++)
    for (int k = 0, count = wf_face_node_count(mesh, s->faces[f]); k < count; k++)
      if (row_of(s, s->faces[f], k) == row) {
        wf_vector x = {0};
        wf_add(x, 0.999, mesh->x[wf_face_node(mesh, s->faces[f], k)]);
        for (int j = 0; j < count; j++)
          wf_add(x, 0.001 / count, mesh->x[wf_face_node(mesh, s->faces[f], j)]);
        return !wf_evaluate(profile, x, 0, 1, &(double){0}, NULL);
      }
  return false;
}

/* On the rim a root such as (1 − r)^(1/7) may have no value, by round-off. It is zero there. */
static wf_error sample_profile(const section *s, const wf_field *profile, double w[],
                               wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  for (int row = 0; row < s->node_count; row++)
    wf_evaluate(profile, mesh->x[s->nodes[row]], 0, 1, &w[row], NULL);
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; ends_section(s, face) && k < wf_face_node_count(mesh, face); k++) {
      const int row = row_of(s, face, k);
      if (row >= 0 && isnan(w[row]) && has_value_beside(s, profile, row))
        w[row] = 0;
    }
  for (int row = 0; row < s->node_count; row++)
    if (!isfinite(w[row]))
      return wf_evaluate(profile, mesh->x[s->nodes[row]], 0, 1, &w[row], fault);
  return WF_OK;
}

static wf_error find_profile(section *s, const wf_field *profile, double w[], wf_fault *fault) {
  if (profile)
    return sample_profile(s, profile, w, fault);
  const wf_error error = find_rim(s, fault);
  return error ? error : solve_developed(s, w);
}

static wf_error find_speed(section *s, const wf_field *profile, wf_inlet *inlet, wf_fault *fault) {
  double *w = wf_allocate(s->node_count, sizeof *w), flux = 0, largest = 0;
  wf_error error = w ? find_profile(s, profile, w, fault) : WF_NO_MEMORY;
  for (int row = 0; !error && row < s->node_count; row++) {
    flux += s->flux[row] * w[row];
    largest = fmax(largest, fabs(w[row]));
  }
  if (!error && !(fabs(flux) > 1e-6 * largest * s->area))
    error = misplace(s, s->nodes[0],
                     profile ? "has a profile without a net flux"
                             : "has no node inside its rim, and needs a finer mesh",
                     fault);
  for (int row = 0; !error && row < s->node_count; row++)
    inlet->speed[s->nodes[row]] = w[row] / flux;
  wf_add(inlet->direction, -1, s->normal);
  free(w);
  return error;
}

wf_error wf_inlet_create(const wf_problem *problem, int boundary, const wf_field *profile,
                         wf_inlet **inlet, wf_fault *fault) {
  *inlet = NULL;
  if (wf_check_domain(problem, fault))
    return WF_INVALID_ARGUMENT;
  if (profile && !profile->evaluate)
    return wf_refuse("the profile has no `evaluate`", fault);
  wf_inlet *made = malloc(sizeof *made);
  if (!made)
    return WF_NO_MEMORY;
  *made = (wf_inlet){{evaluate},
                     problem->mesh,
                     .speed = wf_allocate(problem->mesh->node_count, sizeof *made->speed)};
  section s = {{list_rows}, problem, problem->mesh, boundary};
  wf_error error = made->speed ? describe_section(&s, fault) : WF_NO_MEMORY;
  if (!error)
    error = find_speed(&s, profile, made, fault);
  release_section(&s);
  if (error)
    wf_inlet_destroy(made);
  else
    *inlet = made;
  return error;
}

const wf_field *wf_inlet_velocity(const wf_inlet *inlet) { return &inlet->velocity; }

void wf_inlet_destroy(wf_inlet *inlet) {
  if (inlet)
    free(inlet->speed);
  free(inlet);
}
