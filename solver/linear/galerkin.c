#include "solver/linear/galerkin.h"

#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"
#include "solver/physics/boundary.h"

#include <string.h>

/* ---- The boundary, level by level ---- */

static void add_normal(wf_node_boundary *to, float weight, const wf_nodal *normal) {
  for (int i = 0; i < WF_MAX_WIDTH; i++)
    to->normal.at[i] += weight * normal->at[i];
}

/* The normals of the two sides of a thin plate may cancel. */
static void normalise(wf_node_boundary *node) {
  float *n = node->normal.at;
  const float length = sqrtf(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
  node->slips = length > 0.1F;
  for (int i = 0; i < WF_MAX_DIM; i++)
    n[i] = node->slips ? n[i] / length : 0;
}

/* The normal of a face's side, at the centre of its cell. */
static wf_nodal normal_of(const wf_mesh *mesh, const wf_face *face) {
  const wf_element *element = wf_cell_element(mesh, face->cell);
  wf_reference centre;
  wf_reference_at_centre(element, &centre);
  wf_copy(centre.n, element->side[face->side].n);
  const wf_point point = wf_map_point(mesh, face->cell, &centre);
  return (wf_nodal){{(float)point.n[0], (float)point.n[1], (float)point.n[2]}};
}

static void mark_faces(const wf_problem *problem, wf_node_boundary boundary[]) {
  const wf_mesh *mesh = problem->mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_boundary_type type = problem->conditions[face->boundary].type;
    if (type == WF_PERIODIC)
      continue;
    const wf_nodal normal =
        wf_slips(problem, type) || type == WF_AXIS ? normal_of(mesh, face) : (wf_nodal){{0}};
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      wf_node_boundary *node = &boundary[wf_original(mesh, wf_face_node(mesh, face, k))];
      *(wf_is_open(type) ? &node->is_open : &node->is_closed) = true;
      add_normal(node, 1, &normal);
    }
  }
}

static void mark_coarse(const wf_galerkin *g) {
  const wf_interpolation *W = &g->coarsening.prolongation;
  for (int node = 0; node < g->fine->rows.node_count; node++) {
    const wf_node_boundary *fine = &g->boundary[node];
    if (!fine->is_closed && !fine->is_open)
      continue;
    WF_FOR_ROW(at, &W->pattern, node) {
      wf_node_boundary *coarse = &g->coarse_boundary[W->pattern.index[at]];
      coarse->is_closed |= fine->is_closed;
      coarse->is_open |= fine->is_open;
      if (W->weights[at].at[0] > 0.4F) /* it is a member, or nearly */
        add_normal(coarse, W->weights[at].at[0], &fine->normal);
    }
  }
}

/* ---- Setting up ---- */

static wf_error allocate(wf_galerkin *g) {
  const int nodes = g->fine->rows.node_count;
  g->boundary = wf_allocate(nodes, sizeof *g->boundary);
  g->near_kernel = wf_allocate(nodes, sizeof *g->near_kernel);
  g->relaxed = wf_allocate(nodes, sizeof *g->relaxed);
  g->residual = wf_allocate(nodes, sizeof *g->residual);
  return g->boundary && g->near_kernel && g->relaxed && g->residual ? WF_OK : WF_NO_MEMORY;
}

static wf_error complete(wf_galerkin *g) {
  const wf_error error = wf_complete_coarsening(&g->coarsening, g->fine, g->coarse);
  if (error)
    return error;
  g->coarse_boundary = wf_allocate(g->coarsening.node_count, sizeof *g->coarse_boundary);
  if (!g->coarse_boundary)
    return WF_NO_MEMORY;
  for (int node = 0; node < g->fine->rows.node_count; node++)
    normalise(&g->boundary[node]);
  mark_coarse(g);
  return WF_OK;
}

/* In time the stabilisation makes the pressure's equation Poisson's, which needs smooth weights. In
 * steady flow it is too weak for coarse cells, and rougher weights make up for that. */
wf_error wf_galerkin_below_mesh(wf_galerkin *g, const wf_problem *problem, bool is_unsteady,
                                const wf_matrix *fine, wf_matrix *coarse) {
  const wf_mesh *mesh = problem->mesh;
  *g = (wf_galerkin){wf_multigrid_kernels_for(fine->width, problem->instructions), fine, coarse,
                     .pressure_smoothing = is_unsteady ? 1 : 0.3, .periods = &mesh->periods};
  if (allocate(g))
    return WF_NO_MEMORY;
  mark_faces(problem, g->boundary);
  const wf_error error = mesh->degree == 2
                             ? wf_drop_midpoints(mesh, &g->coarsening)
                             : wf_aggregate(fine, (const wf_vector *)mesh->x, g->periods,
                                            g->pressure_smoothing, &g->coarsening);
  return error ? error : complete(g);
}

wf_error wf_galerkin_below(wf_galerkin *g, const wf_galerkin *above, wf_matrix *coarse) {
  *g = (wf_galerkin){above->kernels, above->coarse, coarse, above->pressure_smoothing,
                     above->periods};
  if (allocate(g))
    return WF_NO_MEMORY;
  memcpy(g->boundary, above->coarse_boundary, g->fine->rows.node_count * sizeof *g->boundary);
  const wf_error error = wf_aggregate(g->fine, (const wf_vector *)above->coarsening.x, g->periods,
                                      g->pressure_smoothing, &g->coarsening);
  return error ? error : complete(g);
}

void wf_galerkin_release(wf_galerkin *g) {
  wf_coarsening_release(&g->coarsening);
  free(g->coarse_boundary);
  free(g->boundary);
  free(g->near_kernel);
  free(g->relaxed);
  free(g->residual);
}

/* ---- The coarse matrix ---- */

static float *block_at(const wf_matrix *A, int triangle, int place) {
  return &A->triangle[triangle].floats[(size_t)place * A->width * A->width];
}

static void add_to_velocities(float block[], int width, double amount) {
  for (int i = 0; i < width - 1; i++)
    block[i * width + i] += (float)amount;
}

/* The product inherits the stabilisation of the fine cells, with which the smoother is unstable on
 * coarse ones. Between two nodes, the skew part of the velocities' coupling is the convection, and
 * upwinding would match it with as much diffusion. */
static void add_diffusion(const wf_matrix *A, wf_range rows, double upwinding) {
  const wf_graph *L = &A->triangle[WF_LOWER].pattern, *U = &A->triangle[WF_UPPER].pattern;
  const int width = A->width, dim = width - 1;
  for (int row = rows.first; row < rows.end; row++)
    WF_FOR_ROW(at, L, row) {
      const int column = L->index[at];
      float *to = block_at(A, WF_LOWER, at);
      float *from = block_at(A, WF_UPPER, wf_graph_place(U, column, row));
      double convection = 0, diffusion = 0;
      for (int i = 0; i < dim; i++) {
        convection += (to[i * width + i] - from[i * width + i]) / (2.0 * dim);
        diffusion -= (to[i * width + i] + from[i * width + i]) / (2.0 * dim);
      }
      const double lacking = wf_max(upwinding * fabs(convection) - wf_max(diffusion, 0), 0);
      add_to_velocities(to, width, -lacking);
      add_to_velocities(from, width, -lacking);
      add_to_velocities(block_at(A, WF_UPPER, U->start[row]), width, lacking);
      add_to_velocities(block_at(A, WF_UPPER, U->start[column]), width, lacking);
    }
}

/* Only an open boundary resists a constant pressure. The product's round-off would too, and in a
 * long channel by more than the walls resist the flow. */
static void free_constant_pressure(const wf_galerkin *g) {
  const wf_matrix *A = g->coarse;
  const int last = A->width * A->width - 1;
  WF_PARALLEL_FOR(&A->rows)
  for (int row = 0; row < A->rows.node_count; row++) {
    if (g->coarse_boundary[row].is_open)
      continue;
    double sum = 0;
    for (int t = 0; t < WF_TRIANGLES; t++)
      WF_FOR_ROW(at, &A->triangle[t].pattern, row)
        sum += block_at(A, t, at)[last];
    block_at(A, WF_UPPER, A->triangle[WF_UPPER].pattern.start[row])[last] -= (float)sum;
  }
}

/* No row depends on another, so the rows of either level can be cut anywhere. */
static void run(const wf_galerkin *g, wf_galerkin_kernel *kernel, const wf_matrix *level,
                wf_transfer transfer) {
  const wf_partition *fine = &g->fine->rows;
  WF_PARALLEL_FOR_DYNAMIC(fine)
  for (int k = 0; k < fine->part_count; k++)
    kernel(g, wf_share(level->rows.node_count, k, fine->part_count), transfer);
}

void wf_galerkin_multiply(wf_galerkin *g, double upwinding) {
  enum { RELAXATIONS = 4 }; /* which reach across an aggregate */
  for (int node = 0; node < g->fine->rows.node_count; node++)
    g->near_kernel[node] = 1;
  for (int step = 0; step < RELAXATIONS; step++) {
    run(g, g->kernels->relax, g->fine, (wf_transfer){0});
    float *const spare = g->near_kernel;
    g->near_kernel = g->relaxed;
    g->relaxed = spare;
  }
  wf_matrix_clear(g->coarse);
  run(g, g->kernels->multiply, g->coarse, (wf_transfer){0});
  const wf_partition *coarse = &g->coarse->rows;
  WF_PARALLEL_FOR(coarse)
  for (int k = 0; k < coarse->part_count; k++)
    add_diffusion(g->coarse, coarse->parts[k].interior, upwinding);
  for (int k = 1; k < coarse->part_count; k++)
    add_diffusion(g->coarse, coarse->parts[k].separator, upwinding);
  free_constant_pressure(g);
}

/* ---- The transfers ---- */

void wf_galerkin_restrict(const wf_galerkin *g, wf_nodal coarse_b[]) {
  run(g, g->kernels->constrain, g->fine, (wf_transfer){g->residual, g->residual});
  run(g, g->kernels->gather, g->coarse, (wf_transfer){g->residual, coarse_b});
}

void wf_galerkin_correct(const wf_galerkin *g, const wf_nodal coarse_x[], wf_nodal x[]) {
  run(g, g->kernels->prolong, g->fine, (wf_transfer){coarse_x, x});
}
