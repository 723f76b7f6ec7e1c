/* The norms of a solution's error. */
#include "solver/assembly/check_problem.h"
#include "solver/assembly/kernels/table.h"
#include "solver/assembly/problem_data.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"

static wf_error check_exact(const wf_exact *exact, const wf_mesh *mesh, wf_fault *fault) {
  if (!mesh)
    return wf_refuse("there is no mesh", fault);
  if (!exact || !exact->field || !exact->field->evaluate)
    return wf_refuse("an exact solution needs a field with `evaluate`", fault);
  return WF_OK;
}

static size_t count_values(const wf_mesh *mesh, const wf_quadrature *rules) {
  return (size_t)mesh->cell_count * rules->cell_points * wf_exact_width(mesh->dim);
}

wf_error wf_exact_try(const wf_exact *exact, const wf_mesh *mesh, double t, wf_fault *fault) {
  enum { MOST_POINTS = 36864 };
  if (check_exact(exact, mesh, fault))
    return WF_INVALID_ARGUMENT;
  double values[WF_MAX_POINTS * WF_MAX_VALUES];
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, WF_FOR_NORMS);
  for (int c = 0; !error && c < mesh->cell_count;
       c += (mesh->cell_count / (MOST_POINTS / rules.cell_points)) | 1)
    error = wf_evaluate_in_cells(exact->field, mesh, &rules, (wf_range){c, c + 1}, t,
                                 wf_exact_width(mesh->dim), values, fault);
  wf_quadrature_release(&rules);
  return error;
}

wf_error wf_exact_keep(wf_exact *exact, const wf_mesh *mesh, wf_fault *fault) {
  if (check_exact(exact, mesh, fault))
    return WF_INVALID_ARGUMENT;
  const int width = wf_exact_width(mesh->dim);
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, WF_FOR_NORMS);
  wf_exact_release(exact);
  exact->kept_count = count_values(mesh, &rules);
  exact->kept_for = wf_mesh_fingerprint(mesh);
  if (!error)
    exact->kept = wf_allocate(exact->kept_count, sizeof(double));
  error = exact->kept ? wf_tabulate(exact->field, mesh, &rules, 0, width, exact->kept, fault)
                      : WF_NO_MEMORY;
  wf_quadrature_release(&rules);
  if (error)
    wf_exact_release(exact);
  return error;
}

void wf_exact_release(wf_exact *exact) {
  if (!exact)
    return;
  free(exact->kept);
  exact->kept = NULL;
  exact->kept_count = 0;
  exact->kept_for = 0;
}

/* The spreads combine as variances do (Chan, Golub and LeVeque). */
static void add_sums(wf_error_sums *all, const wf_error_sums *part) {
  const double gap = part->pressure_mean - all->pressure_mean;
  const double share = part->volume / (all->volume + part->volume);
  wf_add(all->velocity_l2, 1, part->velocity_l2);
  wf_add(all->velocity_h1, 1, part->velocity_h1);
  all->pressure_spread += wf_max(part->pressure_spread, 0) + all->volume * share * gap * gap;
  all->pressure_mean += share * gap;
  all->volume += part->volume;
}

wf_error wf_measure_errors(const wf_problem *problem, const double u[], double t,
                           const wf_exact *exact, wf_norms *norms, wf_fault *fault) {
  if (wf_check_domain(problem, fault) || check_exact(exact, problem->mesh, fault))
    return WF_INVALID_ARGUMENT;
  if (!u)
    return wf_refuse("there are no unknowns", fault);
  const wf_mesh *mesh = problem->mesh;
  wf_quadrature rules;
  wf_error_sums all = {0}, of[WF_MAX_PARTS] = {0};
  wf_outcome outcomes[WF_MAX_PARTS];
  wf_error error = wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, WF_FOR_NORMS);
  if (!error && exact->kept &&
      (exact->kept_count != count_values(mesh, &rules) ||
       exact->kept_for != wf_mesh_fingerprint(mesh)))
    error = wf_refuse("the exact solution was kept for another mesh", fault);
  if (!error) {
    const wf_comparison task = {mesh, &rules, u, exact, t};
    WF_PARALLEL_FOR_DYNAMIC(mesh)
    for (int k = 0; k < mesh->part_count; k++)
      outcomes[k].error = wf_kernels_for(problem)->sum_errors(&task, mesh->parts[k].cells, &of[k],
                                                              &outcomes[k].fault);
    error = wf_first_error(outcomes, mesh->part_count, fault);
  }
  wf_quadrature_release(&rules);
  for (int k = 0; !error && k < mesh->part_count; k++)
    add_sums(&all, &of[k]);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    norms->velocity_l2[i] = sqrt(all.velocity_l2[i]);
    norms->velocity_h1[i] = sqrt(all.velocity_h1[i]);
  }
  const double offset = wf_is_closed(problem) ? 0 : all.pressure_mean;
  norms->pressure_l2 = sqrt(all.pressure_spread + all.volume * offset * offset);
  return error;
}
