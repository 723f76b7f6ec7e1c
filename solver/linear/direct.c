/* The direct solver as a preconditioner: M is the exact Jacobian. */
#include "solver/linear/jacobian_lu.h"
#include "solver/linear/preconditioner.h"

#include <stdlib.h>

typedef struct {
  wf_preconditioner base;
  wf_jacobian_lu lu;
} direct_solver;

static bool propose(const wf_system *system, wf_linear_solver wanted,
                    wf_preconditioner_settings *settings) {
  (void)system;
  (void)wanted;
  settings->levels = 1;
  return true;
}

static wf_error create(const wf_system *system, wf_preconditioner_settings settings,
                       wf_preconditioner **made) {
  (void)settings;
  direct_solver *m = malloc(sizeof *m);
  if (!m)
    return WF_NO_MEMORY;
  m->base = (wf_preconditioner){&wf_direct_ops, system};
  *made = &m->base;
  return wf_jacobian_lu_init(&m->lu, system->problem.mesh);
}

static void destroy(wf_preconditioner *self) {
  wf_jacobian_lu_release(&((direct_solver *)self)->lu);
  free(self);
}

static wf_error prepare(wf_preconditioner *self, const double u[], wf_regularity *found) {
  return wf_jacobian_lu_factor(&((direct_solver *)self)->lu, self->system, u, WF_EXACT, found);
}

static void apply(const wf_preconditioner *self, double r[]) {
  wf_direct_solve(((const direct_solver *)self)->lu.direct, r, r);
}

const wf_preconditioner_ops wf_direct_ops = {.is_exact = true,
                                             .propose = propose,
                                             .create = create,
                                             .destroy = destroy,
                                             .prepare = prepare,
                                             .apply = apply};
