/* The direct solver as a preconditioner: M is the exact Jacobian. */
#include "solver/linear/preconditioner.h"

#include <stdlib.h>

typedef struct {
  wf_preconditioner base;
  wf_matrix jacobian;
  wf_direct *factors;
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
  direct_solver *m = calloc(1, sizeof *m);
  if (!m)
    return WF_NO_MEMORY;
  m->base = (wf_preconditioner){&wf_direct_ops, system, 1};
  *made = &m->base;
  const wf_error error = wf_matrix_init(&m->jacobian, system->problem.mesh, WF_DOUBLE);
  return error ? error : wf_direct_create(&m->jacobian, &m->factors);
}

static void destroy(wf_preconditioner *self) {
  wf_matrix_release(&((direct_solver *)self)->jacobian);
  wf_direct_destroy(((direct_solver *)self)->factors);
  free(self);
}

static wf_error prepare(wf_preconditioner *self, const double u[], wf_linearisation kind,
                        wf_regularity *found) {
  direct_solver *m = (direct_solver *)self;
  wf_assemble_jacobian(self->system, u, kind, &m->jacobian);
  wf_constrain_jacobian(&self->system->constraints, &m->jacobian);
  wf_pin_free_modes(self->system, 1e-6, &m->jacobian);
  return wf_direct_factor(m->factors, &m->jacobian, found);
}

static void apply(const wf_preconditioner *self, double r[]) {
  wf_direct_solve(((const direct_solver *)self)->factors, r, r);
}

const wf_preconditioner_ops wf_direct_ops = {.is_exact = true,
                                             .propose = propose,
                                             .create = create,
                                             .destroy = destroy,
                                             .prepare = prepare,
                                             .apply = apply};
