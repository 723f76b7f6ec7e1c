#include "solver/linear/hierarchy.h"

#include "solver/assembly/problem_data.h"
#include "solver/assembly/step_norm.h"
#include "solver/base/memory.h"

#include <string.h>

/* ---- Making the levels ---- */

static const wf_mesh *mesh_of(const wf_level *l) {
  return l->system ? l->system->problem.mesh : NULL;
}

static bool has_geometric_below(const wf_hierarchy *h, const wf_level *l) {
  return h->settings.kind == WF_GEOMETRIC_MULTIGRID && l->system && mesh_of(l)->coarser;
}

/* Wittum's β; more than it takes to be stable only slows a cycle. With 1 a geometric level is
 * unstable on the cylinder, and with ½ an algebraic one on squares, or in a shear layer. Degree 2,
 * and a mesh in three dimensions, drop many more entries of both signs. */
static double damping_of(const wf_hierarchy *h, const wf_level *l) {
  const wf_mesh *mesh = mesh_of(l);
  if (has_geometric_below(h, l))
    return 1.5 / mesh->degree;
  return mesh && mesh->dim == 3 ? 0.5 : 1;
}

/* On stretched cells of degree 2 the Laplacians amplify the factors' round-off, on every level. */
static double least_shift_of(const wf_hierarchy *h, const wf_level *l) {
  if (has_geometric_below(h, l))
    return 0;
  return mesh_of(h->levels)->degree == 1 ? 0.05 : 0.15;
}

static wf_error make_smoother(const wf_hierarchy *h, wf_level *l) {
  const wf_mesh *mesh = mesh_of(l);
  const bool drops_little = mesh && mesh->dim == 2 && mesh->degree == 1;
  l->smoother.damping = (float)(h->settings.damping * damping_of(h, l));
  l->smoother.least_shift = (float)(h->settings.damping * least_shift_of(h, l));
  return wf_smoother_init(&l->smoother, drops_little ? WF_KEEP_DROPPED : WF_KEEP_ORIGINAL,
                          h->levels->system->problem.instructions);
}

static wf_error find_parents(const wf_mesh *fine, wf_level *l) {
  l[-1].smoother.parents = fine->parents;
  if (fine->image_count == 0)
    return WF_OK;
  const size_t count = (size_t)wf_original_count(fine) << fine->dim;
  l[-1].smoother.parents = l->parents = wf_allocate(count, sizeof *l->parents);
  for (size_t k = 0; l->parents && k < count; k++)
    l->parents[k] = wf_original(fine->coarser, fine->parents[k]);
  return l->parents ? WF_OK : WF_NO_MEMORY;
}

static wf_error make_geometric(wf_level *l, bool is_coarsest) {
  wf_problem problem = l[-1].system->problem;
  if (find_parents(problem.mesh, l))
    return WF_NO_MEMORY;
  problem.mesh = problem.mesh->coarser;
  problem.force = NULL;
  l->system = &l->own;
  const wf_error error = wf_system_init(&l->own, &problem);
  if (error)
    return error;
  l->own.is_coarse = true;
  l->u = wf_allocate(wf_unknown_count(problem.mesh), sizeof *l->u);
  return l->u ? wf_matrix_init(&l->smoother.matrix, problem.mesh,
                               is_coarsest ? WF_DOUBLE : WF_SINGLE)
              : WF_NO_MEMORY;
}

static wf_error make_algebraic(const wf_system *finest, wf_level *l) {
  wf_level *above = l - 1;
  const bool is_unsteady = finest->now.weight > 0;
  const wf_error error =
      above->system ? wf_galerkin_below_mesh(&l->galerkin, &above->system->problem, is_unsteady,
                                             &above->smoother.matrix, &l->smoother.matrix)
                    : wf_galerkin_below(&l->galerkin, &above->galerkin, &l->smoother.matrix);
  above->smoother.residual = l->galerkin.residual;
  return error;
}

/* Whether a direct solver would add little to the work on the finest level. The work is counted in
 * products of two blocks, as if the factors filled the band, and with UMFPACK's overhead. */
static bool is_cheap(const wf_matrix *A, const wf_matrix *finest) {
  const double per_row = 1000, negligible = 1e5, per_fine_block = 10;
  const wf_graph *L = &A->triangle[WF_LOWER].pattern;
  double work = 0;
  for (int row = 0; row < A->rows.node_count; row++) {
    const double band = L->start[row] < L->start[row + 1] ? row - L->index[L->start[row]] : 0;
    work += band * band + per_row;
  }
  return work <= negligible + per_fine_block * (double)wf_matrix_block_count(finest);
}

static wf_error add_level(wf_hierarchy *h, bool *is_coarsest) {
  wf_level *above = &h->levels[h->count - 1], *l = &h->levels[h->count++];
  *is_coarsest = h->count == h->settings.levels;
  wf_error error = make_smoother(h, above);
  if (error)
    return error;
  if (has_geometric_below(h, above)) {
    *is_coarsest |= wf_is_small(mesh_of(above)->coarser);
    return make_geometric(l, *is_coarsest);
  }
  error = make_algebraic(h->levels->system, l);
  *is_coarsest |= !error && is_cheap(&l->smoother.matrix, &h->levels->smoother.matrix);
  return error;
}

static wf_error make_coarsest(wf_hierarchy *h, wf_smoother *s) {
  s->b = wf_allocate(s->matrix.rows.node_count, sizeof *s->b);
  s->x = wf_allocate(s->matrix.rows.node_count, sizeof *s->x);
  return s->b && s->x ? wf_direct_create(&s->matrix, &h->coarsest) : WF_NO_MEMORY;
}

wf_error wf_hierarchy_init(wf_hierarchy *h, const wf_system *system,
                           wf_preconditioner_settings settings) {
  h->settings = settings;
  h->count = 1;
  h->levels->system = system;
  wf_error error = wf_matrix_init(&h->levels->smoother.matrix, system->problem.mesh, WF_SINGLE);
  for (bool is_coarsest = false; !error && !is_coarsest;)
    error = add_level(h, &is_coarsest);
  if (!error)
    error = make_coarsest(h, &h->levels[h->count - 1].smoother);
  for (wf_level *l = h->levels + 1; l < h->levels + h->count; l++) {
    l[-1].smoother.coarse_b = l->smoother.b;
    l[-1].smoother.coarse_x = l->smoother.x;
  }
  return error;
}

void wf_hierarchy_release(wf_hierarchy *h) {
  for (wf_level *l = h->levels; l < h->levels + h->count; l++) {
    wf_system_release(&l->own);
    wf_smoother_release(&l->smoother);
    wf_galerkin_release(&l->galerkin);
    free(l->u);
    free(l->parents);
  }
  wf_direct_destroy(h->coarsest);
}

/* ---- Their matrices ---- */

/* In a cell of size d, with a the area of its side, the blocks are about [θ a, a; a, a/θ]. */
static void choose_scales(wf_hierarchy *h, const double u[]) {
  const wf_system *system = h->levels->system;
  const wf_mesh *mesh = system->problem.mesh;
  const double d = pow(system->mesh_volume / mesh->cell_count, 1.0 / mesh->dim) / 2;
  const double a = pow(d, mesh->dim - 1) * (system->volume / system->mesh_volume);
  const wf_coefficients k =
      wf_cell_coefficients(&system->problem, mesh->dim, d, wf_step_in_theta(&system->now));
  const double theta = k.rho_c * wf_extremes_of(mesh, u, NULL).speed + sqrt(k.theta_rest_squared);
  for (int i = 0; i <= mesh->dim; i++) {
    h->row_scale[i] = (i < mesh->dim ? 1 / theta : 1) / a;
    h->column_scale[i] = i < mesh->dim ? 1 : theta;
  }
}

/* Gives a coarse level the finer one's state at its own nodes, and the finest's parameters. */
static wf_error inject(wf_level *l, const double finer_u[]) {
  const wf_system *finer = l[-1].system;
  const wf_mesh *mesh = finer->problem.mesh;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < mesh->node_count; node++) {
    const int *parent = wf_parents_of(mesh, node);
    const bool is_coarse_node = parent[0] == parent[(1 << mesh->dim) - 1];
    if (!is_coarse_node)
      continue;
    for (int i = 0; i <= mesh->dim; i++)
      l->u[wf_unknown(mesh, parent[0], i)] = finer_u[wf_unknown(mesh, node, i)];
  }
  wf_copy_lumped(mesh, finer_u, mesh->coarser, l->u);
  wf_instant now = finer->now;
  now.past = NULL; /* it enters the Jacobian only through E */
  l->own.problem.viscosity = finer->problem.viscosity;
  return wf_system_set_instant(&l->own, now, NULL);
}

static void assemble(const wf_hierarchy *h, wf_level *l, const double u[], wf_linearisation kind) {
  wf_matrix *A = &l->smoother.matrix;
  memcpy(A->row_scale, h->row_scale, sizeof h->row_scale);
  memcpy(A->column_scale, h->column_scale, sizeof h->column_scale);
  wf_assemble_jacobian(l->system, u, kind, A);
  wf_constrain_jacobian(&l->system->constraints, A);
}

/* A coarse mesh can meet a singularity of the data that the finest avoids. */
wf_error wf_hierarchy_linearise(wf_hierarchy *h, const double u[], wf_linearisation kind,
                                wf_regularity *found) {
  const double upwinding = 0.25; /* twice as much takes a third more cycles in a shear layer */
  choose_scales(h, u);
  assemble(h, h->levels, u, kind);
  for (wf_level *l = h->levels + 1; l < h->levels + h->count; l++) {
    if (!l->system) {
      wf_galerkin_multiply(&l->galerkin, upwinding * h->settings.damping);
    } else if (wf_is_bad_value(inject(l, u))) {
      *found = WF_NON_FINITE_MATRIX;
      return WF_OK;
    } else {
      u = l->u;
      assemble(h, l, u, kind);
    }
    wf_smoother_factor(&l[-1].smoother);
  }
  wf_matrix *coarsest = &h->levels[h->count - 1].smoother.matrix;
  wf_pin_free_modes(h->levels->system, 1e-3, coarsest); /* well above a float's round-off */
  return wf_direct_factor(h->coarsest, coarsest, found);
}
