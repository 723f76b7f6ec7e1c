/* A steady solve: Newton from the first guess, or else from coarse meshes to fine ones, with
 * continuation in the viscosity wherever Newton stalls. */
#include "solver/data.h"
#include "solver/newton.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Enough for a state that only serves as the next guess. */
static const double guess_tolerance = 1e-4;

/* The best state so far on a mesh, and the viscosity that it is a guess or a solution for. */
typedef struct {
  double *u;
  double viscosity;
} foothold;

/* What Newton is asked for on one mesh. */
typedef struct {
  double viscosity, tolerance;
} target;

/* Solves at one viscosity from the foothold, which moves only if Newton converges. */
static wf_error attempt(wf_newton *newton, target goal, double viscosity, foothold *best,
                        wf_status *status) {
  const size_t bytes = wf_unknown_count(newton->system.problem.mesh) * sizeof(double);
  double *u = malloc(bytes);
  if (!u)
    return WF_NO_MEMORY;
  memcpy(u, best->u, bytes);
  newton->system.problem.viscosity = viscosity;
  const double tolerance = viscosity == goal.viscosity ? goal.tolerance : guess_tolerance;
  const wf_error error = wf_newton_solve(newton, tolerance, u, status);
  if (!error && *status == WF_CONVERGED) {
    memcpy(best->u, u, bytes);
    best->viscosity = viscosity;
  }
  free(u);
  return error;
}

/* Raises the viscosity until Newton converges, then lowers it to the goal by a factor that grows
 * with each success and shrinks with each failure. WF_CONVERGED means that it arrived. */
static wf_error continue_to(wf_newton *newton, target goal, foothold *best, wf_status *status) {
  enum { MAX_RAISES = 16 };
  const double raise = 4, least_factor = 1.02, start = best->viscosity;
  wf_error error = WF_OK;
  *status = WF_STALLED;
  for (int k = 0; !error && k <= MAX_RAISES && *status != WF_CONVERGED; k++)
    error = attempt(newton, goal, start * pow(raise, k), best, status);
  if (error || *status != WF_CONVERGED)
    return error;
  for (double factor = 2; !error && best->viscosity > goal.viscosity;) {
    if (factor < least_factor)
      return WF_OK; /* the last attempt failed, and its status stands */
    const double from = best->viscosity, to = fmax(from / factor, goal.viscosity);
    error = attempt(newton, goal, to, best, status);
    factor = *status == WF_CONVERGED ? pow(factor, 1.5) : sqrt(from / to);
  }
  return error;
}

/* Replaces the foothold on fine->coarser by its interpolant on `fine`. */
static wf_error move_to_finer(const wf_mesh *fine, foothold *best) {
  double *u = calloc(wf_unknown_count(fine), sizeof *u);
  if (u && best->u)
    wf_prolong(fine, best->u, u);
  free(best->u);
  best->u = u;
  return u ? WF_OK : WF_NO_MEMORY;
}

/* Builds a guess on the problem's mesh from rest on the coarsest. A coarse mesh may fail, or meet a
 * singularity of the data that the finest avoids: the next then starts from what there is. */
static wf_error guess_from_coarser(const wf_problem *problem, const wf_options *options,
                                   foothold *best) {
  const target goal = {problem->viscosity, guess_tolerance};
  wf_problem coarse = *problem;
  for (const wf_mesh *solved = NULL;; solved = coarse.mesh) {
    for (coarse.mesh = problem->mesh; coarse.mesh->coarser != solved;)
      coarse.mesh = coarse.mesh->coarser;
    wf_error error = move_to_finer(coarse.mesh, best);
    if (error || coarse.mesh == problem->mesh)
      return error;
    wf_newton newton;
    wf_status status;
    error = wf_newton_init(&newton, &coarse, options, &(wf_fault){0});
    if (!error)
      error = continue_to(&newton, goal, best, &status);
    wf_newton_release(&newton);
    if (error == WF_NO_MEMORY)
      return error;
  }
}

static wf_error interpolate_guess(const wf_mesh *mesh, const wf_options *options, double u[],
                                  wf_fault *fault) {
  for (int node = 0; node < mesh->node_count; node++) {
    double *values = &u[wf_unknown(mesh, node, 0)];
    if (wf_evaluate(options->first_velocity, mesh->x[node], mesh->dim, values, fault) ||
        wf_evaluate(options->first_pressure, mesh->x[node], 1, &values[mesh->dim], fault))
      return WF_NOT_FINITE;
  }
  return WF_OK;
}

static bool is_zero(const wf_mesh *mesh, const double u[]) {
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    if (u[i] != 0)
      return false;
  return true;
}

static wf_error solve(wf_newton *newton, const wf_problem *problem, foothold *best,
                      wf_status *status, wf_fault *fault) {
  const wf_options *options = newton->options;
  const target goal = {problem->viscosity, options->tolerance};
  wf_error error = interpolate_guess(problem->mesh, options, best->u, fault);
  if (!error && !is_zero(problem->mesh, best->u))
    error = attempt(newton, goal, goal.viscosity, best, status);
  if (error || *status == WF_CONVERGED)
    return error;
  free(best->u);
  best->u = NULL;
  error = guess_from_coarser(problem, options, best);
  return error ? error : continue_to(newton, goal, best, status);
}

static bool is_positive(double value) { return value > 0 && isfinite(value); }

wf_error wf_solve_steady(const wf_problem *problem, const wf_options *options,
                         wf_solution *solution, wf_fault *fault) {
  *solution = (wf_solution){.status = WF_STALLED};
  if (!is_positive(problem->density) || !is_positive(problem->viscosity) ||
      !is_positive(problem->method.c_st) || !is_positive(options->tolerance))
    return WF_INVALID_ARGUMENT;
  wf_error error = wf_check_net_flux(problem, fault);
  if (error)
    return error;
  foothold best = {calloc(wf_unknown_count(problem->mesh), sizeof(double)), problem->viscosity};
  wf_newton newton;
  error = wf_newton_init(&newton, problem, options, fault);
  if (!error)
    error = best.u ? solve(&newton, problem, &best, &solution->status, fault) : WF_NO_MEMORY;
  solution->iterations = newton.iterations;
  solution->factorisations = newton.factorisations;
  wf_newton_release(&newton);
  if (!error && solution->status == WF_CONVERGED)
    solution->u = best.u;
  else
    free(best.u);
  return error;
}

void wf_solution_release(wf_solution *solution) {
  free(solution->u);
  solution->u = NULL;
}

const char *wf_status_name(wf_status status) {
  static const char *const names[] = {[WF_CONVERGED] = "converged",
                                      [WF_STALLED] = "stalled",
                                      [WF_SINGULAR] = "singular",
                                      [WF_OVERFLOW] = "overflow",
                                      [WF_ITERATION_LIMIT] = "iteration-limit"};
  return names[status];
}
