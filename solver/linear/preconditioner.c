#include "solver/linear/preconditioner.h"

static const wf_preconditioner_ops *const kinds[WF_PRECONDITIONER_KINDS] = {
    [WF_GEOMETRIC_MULTIGRID] = &wf_geometric_ops,
    [WF_ALGEBRAIC_MULTIGRID] = &wf_algebraic_ops,
    [WF_DIRECT_SOLVER] = &wf_direct_ops};

const wf_preconditioner_ops *wf_preconditioner_ops_of(wf_preconditioner_settings settings) {
  return kinds[settings.kind];
}

static wf_preconditioner_settings first_from(wf_preconditioner_kind kind, const wf_system *system,
                                             wf_linear_solver wanted) {
  for (;; kind++) {
    wf_preconditioner_settings settings = {kind};
    if (wf_preconditioner_ops_of(settings)->propose(system, wanted, &settings))
      return settings;
  }
}

wf_preconditioner_settings wf_first_settings(const wf_system *system, wf_linear_solver wanted) {
  return first_from(0, system, wanted);
}

wf_preconditioner_settings wf_safer_settings(const wf_system *system,
                                             wf_preconditioner_settings settings,
                                             wf_setback setback) {
  if (wf_preconditioner_ops_of(settings)->make_safer(setback, &settings))
    return settings;
  return first_from(settings.kind + 1, system, WF_AUTOMATIC);
}

bool wf_settings_can_follow(wf_preconditioner_settings first, wf_preconditioner_settings later) {
  if ((unsigned)later.kind >= WF_PRECONDITIONER_KINDS || later.kind < first.kind)
    return false;
  if (kinds[later.kind]->is_exact)
    return later.levels == 1;
  return later.levels > 1 && (later.kind != first.kind || later.levels <= first.levels);
}

wf_error wf_preconditioner_create(const wf_system *system, wf_preconditioner_settings settings,
                                  wf_preconditioner **made) {
  *made = NULL;
  const wf_error error = wf_preconditioner_ops_of(settings)->create(system, settings, made);
  if (error) {
    wf_preconditioner_destroy(*made);
    *made = NULL;
  }
  return error;
}

void wf_preconditioner_destroy(wf_preconditioner *m) {
  if (!m)
    return;
  wf_bordering_release(&m->bordering);
  m->ops->destroy(m);
}

typedef struct {
  wf_nodal_inverse inverse;
  const wf_preconditioner *m;
} nodal_part;

static void apply_at_nodes(const wf_preconditioner *m, double r[]) {
  wf_constrain_residual(&m->system->constraints, r);
  m->ops->apply(m, r);
  wf_constrain_step(m->system, r);
}

static void apply_nodal_part(const wf_nodal_inverse *self, double r[]) {
  apply_at_nodes(((const nodal_part *)self)->m, r);
}

wf_error wf_preconditioner_prepare(wf_preconditioner *m, const double u[], wf_linearisation kind,
                                   wf_regularity *found) {
  const wf_error error = m->ops->prepare(m, u, kind, found);
  if (error || *found != WF_REGULAR_MATRIX)
    return error;
  return wf_bordering_prepare(&m->bordering, m->system, u, kind,
                              &(nodal_part){{apply_nodal_part}, m}.inverse, found);
}

void wf_precondition(const wf_preconditioner *m, double r[]) {
  apply_at_nodes(m, r);
  wf_bordering_apply(&m->bordering, m->system, r);
}
