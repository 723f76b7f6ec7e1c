/* Geometric multigrid as a preconditioner: one V-cycle over a mesh and its coarser ones. Each level
 * has its own discretisation of the Jacobian, and the coarsest is solved directly. */
#include "solver/assembly/step_norm.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/linear/ilu.h"
#include "solver/linear/jacobian_lu.h"
#include "solver/linear/preconditioner.h"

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
typedef struct {
  wf_preconditioner base;
  int count;
  level *levels; /* from the finest; there are at least two */
  double row_scale[WF_MAX_WIDTH], column_scale[WF_MAX_WIDTH];
  wf_jacobian_lu coarsest;
  double *coarsest_vector;
} multigrid;

/* ---- The settings ---- */

/* With 1 the smoother is unstable on the cylinder; more than 1.5 only slows it on the studies. */
static const double first_damping = 1.5, last_damping = 3;

/* UMFPACK solves on a small mesh as fast as a cycle does. */
static bool is_small(const wf_mesh *mesh) {
  return mesh->cell_count <= (mesh->degree == 1 ? 200 : 200 >> mesh->dim);
}

static bool propose(const wf_system *system, wf_linear_solver wanted,
                    wf_preconditioner_settings *settings) {
  const wf_mesh *mesh = system->problem.mesh;
  if (wanted == WF_DIRECT || !mesh->coarser || (wanted == WF_AUTOMATIC && is_small(mesh)))
    return false;
  settings->damping = first_damping;
  settings->levels = 2;
  for (mesh = mesh->coarser; mesh->coarser && !is_small(mesh); mesh = mesh->coarser)
    settings->levels++;
  return true;
}

/* More damping cures an unstable smoother, and fewer levels a coarse mesh that misleads. */
static bool make_safer(wf_setback setback, wf_preconditioner_settings *settings) {
  if (setback == WF_FACTORS_UNUSABLE)
    settings->levels--;
  else if (settings->damping < last_damping)
    settings->damping = last_damping;
  else
    settings->levels = (settings->levels + 1) / 2;
  return settings->levels > 1;
}

/* ---- The levels ---- */

static wf_error create_coarse_system(level *l, const wf_problem *problem) {
  const wf_error error = wf_system_init(&l->own, problem);
  if (error)
    return error;
  l->own.is_coarse = true;
  l->system = &l->own;
  l->u = wf_allocate(wf_unknown_count(problem->mesh), sizeof *l->u);
  return l->u ? WF_OK : WF_NO_MEMORY;
}

static wf_error create_smoother(level *l, const wf_problem *problem, double damping) {
  const wf_error error = wf_smoother_init(&l->smoother, problem->mesh, problem->instructions);
  /* Degree 2 drops many more entries, of both signs; half as much is stable, and much faster. */
  l->smoother.damping = (float)(damping / problem->mesh->degree);
  return error;
}

static wf_error create_coarsest(multigrid *m, level *l, const wf_mesh *mesh) {
  l->smoother.b = wf_allocate(mesh->node_count, sizeof(wf_nodal));
  l->smoother.x = wf_allocate(mesh->node_count, sizeof(wf_nodal));
  m->coarsest_vector = wf_allocate(wf_unknown_count(mesh), sizeof(double));
  if (!l->smoother.b || !l->smoother.x || !m->coarsest_vector)
    return WF_NO_MEMORY;
  return wf_jacobian_lu_init(&m->coarsest, mesh);
}

static wf_error create(const wf_system *system, wf_preconditioner_settings settings,
                       wf_preconditioner **made) {
  multigrid *m = calloc(1, sizeof *m);
  if (!m)
    return WF_NO_MEMORY;
  m->base = (wf_preconditioner){&wf_multigrid_ops, system};
  *made = &m->base;
  m->levels = calloc(settings.levels, sizeof *m->levels);
  if (!m->levels)
    return WF_NO_MEMORY;
  m->count = settings.levels;
  m->levels->system = system;
  wf_problem problem = system->problem;
  problem.force = NULL;
  wf_error error = create_smoother(m->levels, &problem, settings.damping);
  for (level *l = m->levels + 1, *last = m->levels + m->count - 1; !error && l <= last; l++) {
    problem.mesh = problem.mesh->coarser;
    error = create_coarse_system(l, &problem);
    if (!error)
      error = l < last ? create_smoother(l, &problem, settings.damping)
                       : create_coarsest(m, l, problem.mesh);
    l[-1].smoother.coarse_b = l->smoother.b;
    l[-1].smoother.coarse_x = l->smoother.x;
  }
  return error;
}

static void destroy(wf_preconditioner *self) {
  multigrid *m = (multigrid *)self;
  for (int k = 0; k < m->count; k++) {
    wf_system_release(&m->levels[k].own);
    wf_smoother_release(&m->levels[k].smoother);
    free(m->levels[k].u);
  }
  wf_jacobian_lu_release(&m->coarsest);
  free(m->coarsest_vector);
  free(m->levels);
  free(m);
}

/* In a cell of size d, with a = d^(dim − 1), the blocks are about [θ a, a; a, a/θ]. */
static void choose_scales(multigrid *m, const double u[]) {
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
static wf_error inject(level *l, const double finer_u[]) {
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
  wf_instant now = finer->now;
  now.past = NULL; /* it enters the Jacobian only through E */
  l->own.problem.viscosity = finer->problem.viscosity;
  return wf_system_set_instant(&l->own, now, NULL);
}

/* A coarse level can meet a singularity of the data that the finest avoids. */
static wf_error prepare(wf_preconditioner *self, const double u[], wf_regularity *found) {
  multigrid *m = (multigrid *)self;
  level *l = m->levels;
  choose_scales(m, u);
  for (; l < m->levels + m->count - 1; l++, u = l->u) {
    for (int i = 0; i < WF_MAX_WIDTH; i++) {
      l->smoother.matrix.row_scale[i] = m->row_scale[i];
      l->smoother.matrix.column_scale[i] = m->column_scale[i];
    }
    wf_assemble_jacobian(l->system, u, WF_WITHOUT_E, &l->smoother.matrix);
    wf_constrain_jacobian(&l->system->constraints, &l->smoother.matrix);
    wf_smoother_factor(&l->smoother);
    if (inject(l + 1, u) == WF_NOT_FINITE) {
      *found = WF_NON_FINITE_MATRIX;
      return WF_OK;
    }
  }
  return wf_jacobian_lu_factor(&m->coarsest, l->system, u, WF_WITHOUT_E, found);
}

/* ---- The cycle ---- */

static void solve_coarsest(const multigrid *m, const level *l) {
  const wf_mesh *mesh = l->system->problem.mesh;
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      m->coarsest_vector[wf_unknown(mesh, node, i)] = l->smoother.b[node].at[i] / m->row_scale[i];
  wf_direct_solve(m->coarsest.direct, m->coarsest_vector, m->coarsest_vector);
  wf_level_pressure(l->system, m->coarsest_vector);
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      l->smoother.x[node].at[i] =
          (float)(m->coarsest_vector[wf_unknown(mesh, node, i)] / m->column_scale[i]);
}

/* x = M⁻¹b on the finest level. */
static void cycle(const multigrid *m) {
  const level *l = m->levels;
  for (; l < m->levels + m->count - 1; l++) {
    wf_presmooth(&l->smoother, SMOOTHING_STEPS);
    wf_constrain_nodals(&l[1].system->constraints, l[1].smoother.b);
  }
  solve_coarsest(m, l);
  while (l > m->levels)
    wf_postsmooth(&(--l)->smoother, SMOOTHING_STEPS);
}

static void apply(const wf_preconditioner *self, double r[]) {
  const multigrid *m = (const multigrid *)self;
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

const wf_preconditioner_ops wf_multigrid_ops = {.propose = propose,
                                                .make_safer = make_safer,
                                                .create = create,
                                                .destroy = destroy,
                                                .prepare = prepare,
                                                .apply = apply};
