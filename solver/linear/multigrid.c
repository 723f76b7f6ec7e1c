#include "solver/linear/multigrid.h"

#include "solver/assembly/step_norm.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/linear/ilu.h"

#include <float.h>

enum { SMOOTHING_STEPS = 2 }; /* on the way down, and again on the way up */

typedef struct {
  const wf_system *system; /* the caller's on the finest level, and `own` on the others */
  wf_system own;
  double *u;            /* where `own` is linearised */
  wf_smoother smoother; /* the coarsest level has only its b and x */
} level;

/* Within a cycle the velocity and the pressure are scaled so that all blocks are of size 1,
 * whatever the units; otherwise single precision could overflow. */
struct wf_multigrid {
  int count;
  level *levels; /* from the finest */
  double row_scale[WF_MAX_WIDTH], column_scale[WF_MAX_WIDTH];
  wf_matrix coarsest;
  wf_direct *direct;
  double *coarsest_vector;
};

static bool create_level(wf_multigrid *m, level *l, const wf_problem *problem, wf_cycle cycle) {
  const wf_mesh *mesh = problem->mesh;
  if (l > m->levels) {
    l->system = &l->own;
    l->u = wf_allocate(wf_unknown_count(mesh), sizeof *l->u);
    if (wf_system_init(&l->own, problem) || !l->u)
      return false;
    l->own.is_coarse = true;
  }
  if (l < m->levels + m->count - 1) {
    if (wf_smoother_init(&l->smoother, mesh, problem->instructions))
      return false;
    /* Degree 2 drops many more entries, of both signs; half as much is stable, and much faster. */
    l->smoother.damping = (float)(cycle.damping / mesh->degree);
  } else {
    if (wf_matrix_init(&m->coarsest, mesh, WF_DOUBLE) ||
        !(m->direct = wf_direct_create(&m->coarsest)))
      return false;
    if (m->count == 1)
      return true;
    l->smoother.b = wf_allocate(mesh->node_count, sizeof(wf_nodal));
    l->smoother.x = wf_allocate(mesh->node_count, sizeof(wf_nodal));
    m->coarsest_vector = wf_allocate(wf_unknown_count(mesh), sizeof(double));
  }
  if (l > m->levels) {
    l[-1].smoother.coarse_b = l->smoother.b;
    l[-1].smoother.coarse_x = l->smoother.x;
  }
  return l->smoother.b && l->smoother.x && (!m->direct || m->coarsest_vector);
}

wf_multigrid *wf_multigrid_create(const wf_system *system, wf_cycle cycle) {
  wf_multigrid *m = calloc(1, sizeof *m);
  bool ok = m && (m->levels = calloc(cycle.levels, sizeof *m->levels));
  if (ok) {
    m->count = cycle.levels;
    m->levels->system = system;
  }
  wf_problem problem = system->problem;
  problem.force = NULL;
  for (int k = 0; ok && k < m->count; k++, problem.mesh = problem.mesh->coarser)
    ok = create_level(m, &m->levels[k], &problem, cycle);
  if (ok)
    return m;
  wf_multigrid_destroy(m);
  return NULL;
}

void wf_multigrid_destroy(wf_multigrid *m) {
  if (!m)
    return;
  for (int k = 0; k < m->count; k++) {
    wf_system_release(&m->levels[k].own);
    wf_smoother_release(&m->levels[k].smoother);
    free(m->levels[k].u);
  }
  wf_matrix_release(&m->coarsest);
  wf_direct_destroy(m->direct);
  free(m->coarsest_vector);
  free(m->levels);
  free(m);
}

/* In a cell of size d, with a = d^(dim − 1), the blocks are about [θ a, a; a, a/θ]. */
static void choose_scales(wf_multigrid *m, const double u[]) {
  const wf_system *system = m->levels->system;
  const wf_mesh *mesh = system->problem.mesh;
  const double d = pow(system->volume / mesh->cell_count, 1.0 / mesh->dim) / 2;
  const wf_coefficients k = wf_cell_coefficients(&system->problem, mesh->dim, d, system->now.step);
  const double theta = k.rho_c * wf_extremes_of(mesh, u, NULL).speed + sqrt(k.theta_rest_squared);
  for (int i = 0; i <= mesh->dim; i++) {
    m->row_scale[i] = (i < mesh->dim ? 1 / theta : 1) / pow(d, mesh->dim - 1);
    m->column_scale[i] = i < mesh->dim ? 1 : theta;
  }
}

/* Gives a coarse level the finer one's state at its own nodes, and the finest's parameters. */
static wf_error follow(level *l, const double finer_u[]) {
  const wf_system *finer = l[-1].system;
  const wf_mesh *mesh = finer->problem.mesh;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < mesh->node_count; node++) {
    const int *parent = wf_parents_of(mesh, node);
    for (int i = 0; parent[0] == parent[(1 << mesh->dim) - 1] && i <= mesh->dim; i++)
      l->u[wf_unknown(mesh, parent[0], i)] = finer_u[wf_unknown(mesh, node, i)];
  }
  wf_instant now = finer->now;
  now.past = NULL; /* it enters the Jacobian only through E */
  l->own.problem.viscosity = finer->problem.viscosity;
  return wf_system_set_instant(&l->own, now, NULL);
}

static void linearise(const wf_system *system, const double u[], wf_linearisation kind,
                      wf_matrix *jacobian) {
  wf_assemble_jacobian(system, u, kind, jacobian);
  wf_constrain_jacobian(&system->constraints, jacobian);
}

wf_factor_outcome wf_multigrid_prepare(wf_multigrid *m, const double u[]) {
  level *l = m->levels;
  choose_scales(m, u);
  for (; l < m->levels + m->count - 1; l++, u = l->u) {
    for (int i = 0; i < WF_MAX_WIDTH; i++) {
      l->smoother.matrix.row_scale[i] = m->row_scale[i];
      l->smoother.matrix.column_scale[i] = m->column_scale[i];
    }
    linearise(l->system, u, WF_WITHOUT_E, &l->smoother.matrix);
    wf_smoother_factor(&l->smoother);
    if (follow(l + 1, u))
      return WF_FACTOR_SINGULAR;
  }
  linearise(l->system, u, m->count == 1 ? WF_EXACT : WF_WITHOUT_E, &m->coarsest);
  /* Constant pressures span the kernel on both sides, and the residual is orthogonal to them.
   * Raising one diagonal entry then picks the solution that is zero there, and changes no other. */
  if (l->system->closed)
    m->coarsest.triangle[WF_UPPER].doubles[m->coarsest.width * m->coarsest.width - 1] *= 2;
  return wf_direct_factor(m->direct, &m->coarsest);
}

static void solve_coarsest(const wf_multigrid *m, const level *l) {
  const wf_mesh *mesh = l->system->problem.mesh;
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      m->coarsest_vector[wf_unknown(mesh, node, i)] = l->smoother.b[node].at[i] / m->row_scale[i];
  wf_direct_solve(m->direct, m->coarsest_vector, m->coarsest_vector);
  wf_level_pressure(l->system, m->coarsest_vector);
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      l->smoother.x[node].at[i] =
          (float)(m->coarsest_vector[wf_unknown(mesh, node, i)] / m->column_scale[i]);
}

/* x = M⁻¹b on the finest level. */
static void cycle(const wf_multigrid *m) {
  const level *l = m->levels;
  for (; l < m->levels + m->count - 1; l++) {
    wf_presmooth(&l->smoother, SMOOTHING_STEPS);
    wf_constrain_nodals(&l[1].system->constraints, l[1].smoother.b);
  }
  solve_coarsest(m, l);
  while (l > m->levels)
    wf_postsmooth(&(--l)->smoother, SMOOTHING_STEPS);
}

static void apply_cycle(const wf_multigrid *m, double r[]) {
  const wf_mesh *mesh = m->levels->system->problem.mesh;
  const wf_smoother *finest = &m->levels->smoother;
  double size = DBL_MIN;
#pragma omp parallel for if (mesh->part_count > 1) reduction(max : size)
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      size = wf_max(size, fabs(m->row_scale[i] * r[wf_unknown(mesh, node, i)]));
  const double per_size = 1 / size;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      finest->b[node].at[i] = (float)(m->row_scale[i] * r[wf_unknown(mesh, node, i)] * per_size);
  cycle(m);
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      r[wf_unknown(mesh, node, i)] = finest->x[node].at[i] * size * m->column_scale[i];
}

void wf_multigrid_apply(const wf_multigrid *m, double r[]) {
  const wf_system *system = m->levels->system;
  wf_constrain_residual(&system->constraints, r);
  if (m->count == 1)
    wf_direct_solve(m->direct, r, r);
  else
    apply_cycle(m, r);
  wf_constrain_residual(&system->constraints, r);
  wf_level_pressure(system, r);
}
