/* Multigrid as a preconditioner: one cycle over a hierarchy. The geometric kind takes the coarser
 * meshes as far as there are any, and the algebraic kind aggregates from the finest level on. */
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/linear/hierarchy.h"
#include "solver/mesh/mapping.h"

#include <float.h>
#include <string.h>

enum { SMOOTHING_STEPS = 2 }; /* on the way down, and again on the way up */

typedef struct {
  wf_preconditioner base;
  wf_hierarchy hierarchy;
  double *coarsest_vector;
} multigrid;

/* ---- The settings ---- */

static bool propose_algebraic(const wf_system *system, wf_linear_solver wanted,
                              wf_preconditioner_settings *settings) {
  settings->damping = 1;
  settings->levels = WF_MOST_LEVELS;
  return wanted == WF_MULTIGRID || (wanted == WF_AUTOMATIC && !wf_is_small(system->problem.mesh));
}

/* A coarser mesh is coarser in every direction, which does not suit stretched cells. */
static bool propose_geometric(const wf_system *system, wf_linear_solver wanted,
                              wf_preconditioner_settings *settings) {
  return propose_algebraic(system, wanted, settings) && system->problem.mesh->coarser &&
         !wf_is_stretched(system->problem.mesh);
}

/* More damping cures an unstable smoother. */
static bool damp_more(wf_setback setback, wf_preconditioner_settings *settings) {
  if (setback == WF_FACTORS_UNUSABLE || settings->damping > 1)
    return false;
  settings->damping = 2;
  return true;
}

/* Fewer levels cure a coarse one that misleads. */
static bool make_safer(wf_setback setback, wf_preconditioner_settings *settings) {
  if (!damp_more(setback, settings))
    settings->levels =
        setback == WF_FACTORS_UNUSABLE ? settings->levels - 1 : (settings->levels + 1) / 2;
  return settings->levels > 1;
}

/* ---- The levels ---- */

static wf_error create(const wf_system *system, wf_preconditioner_settings settings,
                       wf_preconditioner **made) {
  multigrid *m = calloc(1, sizeof *m);
  if (!m)
    return WF_NO_MEMORY;
  wf_hierarchy *h = &m->hierarchy;
  const wf_error error = wf_hierarchy_init(h, system, settings);
  m->base = (wf_preconditioner){wf_preconditioner_ops_of(settings), system, h->count};
  *made = &m->base;
  if (error)
    return error;
  const wf_level *last = &h->levels[h->count - 1];
  const int nodes =
      last->system ? last->system->problem.mesh->node_count : last->smoother.matrix.rows.node_count;
  m->coarsest_vector = wf_allocate(nodes, last->smoother.matrix.width * sizeof(double));
  return m->coarsest_vector ? WF_OK : WF_NO_MEMORY;
}

static void destroy(wf_preconditioner *self) {
  multigrid *m = (multigrid *)self;
  wf_hierarchy_release(&m->hierarchy);
  free(m->coarsest_vector);
  free(m);
}

static wf_error prepare(wf_preconditioner *self, const double u[], wf_linearisation kind,
                        wf_regularity *found) {
  return wf_hierarchy_linearise(&((multigrid *)self)->hierarchy, u,
                                kind == WF_EXACT ? WF_WITHOUT_E : kind, found);
}

/* ---- The cycle ---- */

static void solve_coarsest(const multigrid *m, const wf_level *l) {
  const int nodes = l->smoother.matrix.rows.node_count, width = l->smoother.matrix.width;
  double *x = m->coarsest_vector;
  for (int node = 0; node < nodes; node++)
    for (int i = 0; i < width; i++)
      x[(size_t)node * width + i] = l->smoother.b[node].at[i];
  wf_direct_solve(m->hierarchy.coarsest, x, x);
  if (l->system) {
    wf_copy_to_images(l->system->problem.mesh, x);
    wf_level_pressure(l->system, x);
  }
  for (int node = 0; node < nodes; node++)
    for (int i = 0; i < width; i++)
      l->smoother.x[node].at[i] = (float)x[(size_t)node * width + i];
}

static void restrict_to(const wf_level *l) {
  const wf_smoother *above = &l[-1].smoother;
  if (l->system) {
    memset(l->smoother.b, 0, l->smoother.matrix.rows.node_count * sizeof *l->smoother.b);
    wf_restrict_to_parents(above);
    wf_constrain_nodals(&l->system->constraints, l->smoother.b);
  } else {
    wf_find_residual(above);
    wf_galerkin_restrict(&l->galerkin, l->smoother.b);
  }
}

static void correct_from(const wf_level *l) {
  if (l->system)
    wf_correct_from_parents(&l[-1].smoother);
  else
    wf_galerkin_correct(&l->galerkin, l->smoother.x, l[-1].smoother.x);
}

/* x = M⁻¹b on this level. */
static void cycle(const multigrid *m, const wf_level *l) {
  const wf_hierarchy *h = &m->hierarchy;
  if (l == h->levels + h->count - 1) {
    solve_coarsest(m, l);
    return;
  }
  wf_smooth_from_zero(&l->smoother, SMOOTHING_STEPS);
  restrict_to(l + 1);
  cycle(m, l + 1);
  correct_from(l + 1);
  wf_smooth(&l->smoother, SMOOTHING_STEPS);
}

static void apply(const wf_preconditioner *self, double r[]) {
  const multigrid *m = (const multigrid *)self;
  const wf_hierarchy *h = &m->hierarchy;
  const wf_mesh *mesh = self->system->problem.mesh;
  const wf_smoother *finest = &h->levels->smoother;
  const int nodes = wf_original_count(mesh);
  double size = DBL_MIN;
#pragma omp parallel for if (mesh->part_count > 1) reduction(max : size)
  for (int node = 0; node < nodes; node++)
    for (int i = 0; i <= mesh->dim; i++)
      size = wf_max(size, fabs(h->row_scale[i] * r[wf_unknown(mesh, node, i)]));
  const double per_size = 1 / size;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < nodes; node++)
    for (int i = 0; i <= mesh->dim; i++)
      finest->b[node].at[i] = (float)(h->row_scale[i] * r[wf_unknown(mesh, node, i)] * per_size);
  cycle(m, h->levels);
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < nodes; node++)
    for (int i = 0; i <= mesh->dim; i++)
      r[wf_unknown(mesh, node, i)] = finest->x[node].at[i] * size * h->column_scale[i];
}

const wf_preconditioner_ops wf_geometric_ops = {.renewal_cycles = 3,
                                                .propose = propose_geometric,
                                                .make_safer = damp_more,
                                                .create = create,
                                                .destroy = destroy,
                                                .prepare = prepare,
                                                .apply = apply};

const wf_preconditioner_ops wf_algebraic_ops = {.renewal_cycles = 20,
                                                .propose = propose_algebraic,
                                                .make_safer = make_safer,
                                                .create = create,
                                                .destroy = destroy,
                                                .prepare = prepare,
                                                .apply = apply};
