/* A steady solve: Newton from the first guess, or else from rest on the coarsest mesh and on to the
 * finest, with continuation in the viscosity wherever Newton stalls. */
#include "solver/assembly/check_problem.h"
#include "solver/assembly/problem_data.h"
#include "solver/post/budgets.h"
#include "solver/post/pressure_level.h"
#include "solver/solve/picard.h"

#include <math.h>
#include <stdlib.h>

/* The goal of reaching the problem's viscosity, which `newton` must have at present. */
static wf_goal goal_of(wf_newton *newton, double tolerance) {
  double *viscosity = &newton->system.problem.viscosity;
  return (wf_goal){viscosity, *viscosity, tolerance};
}

static bool is_zero(const wf_mesh *mesh, const double u[]) {
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    if (u[i] != 0)
      return false;
  return true;
}

/* On a small mesh a failed attempt costs little, and continuation alone will do. */
static wf_error reach(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                      wf_status *status) {
  const wf_problem *problem = &newton->system.problem;
  const bool is_far = wf_convected_density(problem) > 0 && is_zero(problem->mesh, best->u);
  return is_far && !wf_is_small(problem->mesh) ? wf_solve_from_rest(newton, goal, best, status)
                                               : wf_continue(newton, goal, best, status);
}

/* Replaces the best state on fine->coarser by its interpolant on `fine`. */
static wf_error move_to_finer(const wf_mesh *fine, wf_continuation_state *best) {
  double *u = calloc(wf_unknown_count(fine), sizeof *u);
  if (u && best->u) {
    wf_prolong(fine, fine->dim + 1, best->u, u);
    wf_copy_lumped(fine->coarser, best->u, fine, u);
  }
  free(best->u);
  best->u = u;
  return u ? WF_OK : WF_NO_MEMORY;
}

/* Builds a guess on the problem's mesh from rest on the coarsest. A coarse mesh may fail, or meet a
 * singularity of the data that the finest avoids: the next then starts from what there is. */
static wf_error guess_from_coarser(const wf_problem *problem, const wf_options *options,
                                   wf_continuation_state *best) {
  wf_problem coarse = *problem;
  for (const wf_mesh *solved = NULL;; solved = coarse.mesh) {
    for (coarse.mesh = problem->mesh; coarse.mesh->coarser != solved;)
      coarse.mesh = coarse.mesh->coarser;
    wf_error error = move_to_finer(coarse.mesh, best);
    if (error || coarse.mesh == problem->mesh)
      return error;
    wf_newton newton;
    wf_status status;
    error = wf_newton_init(&newton, &coarse, options);
    if (!error)
      error = wf_system_set_instant(&newton.system, wf_steady, NULL);
    if (!error)
      error = reach(&newton, goal_of(&newton, wf_guess_tolerance), best, &status);
    wf_newton_release(&newton);
    if (error && !wf_is_bad_value(error) && error != WF_NET_FLUX)
      return error;
  }
}

static wf_error solve(wf_newton *newton, const wf_problem *problem, wf_continuation_state *best,
                      wf_status *status, wf_fault *fault) {
  const wf_options *options = newton->options;
  const wf_goal goal = goal_of(newton, options->tolerance);
  wf_error error = wf_interpolate_guess(&newton->system, options, best->u, fault);
  if (!error && !is_zero(problem->mesh, best->u))
    error = wf_attempt(newton, goal, goal.value, best, status);
  if (error || *status == WF_CONVERGED)
    return error;
  free(best->u);
  best->u = NULL;
  error = guess_from_coarser(problem, options, best);
  return error ? error : reach(newton, goal, best, status);
}

static wf_error add_level(const wf_system *system, wf_solution *solution) {
  wf_solution *gauge = malloc(sizeof *gauge);
  if (!gauge)
    return WF_NO_MEMORY;
  *gauge = *solution;
  *solution = (wf_solution){.gauge = gauge};
  if (wf_solution_allocate(system->problem.mesh, solution))
    return WF_NO_MEMORY;
  wf_add_pressure_level(system, gauge, solution);
  return WF_OK;
}

/* Completes a solution that has its status. It takes over the unknowns, and releases `newton`. */
static wf_error finish(wf_error error, wf_newton *newton, double u[], wf_solution *solution) {
  solution->effort = newton->effort;
  if (!error && solution->status == WF_CONVERGED) {
    solution->u = u;
    error = wf_compute_budgets(&newton->system, newton->options->tolerance, u, solution);
    if (!error && newton->system.now.level != 0)
      error = add_level(&newton->system, solution);
  } else {
    free(u);
  }
  wf_newton_release(newton);
  return error;
}

wf_error wf_solve_steady(const wf_problem *problem, const wf_options *options,
                         wf_solution *solution, wf_fault *fault) {
  *solution = (wf_solution){.status = WF_STALLED};
  wf_options taken;
  if (wf_check_problem(problem, (wf_time){0}, fault) || wf_take_options(options, &taken, fault))
    return WF_INVALID_ARGUMENT;
  wf_continuation_state best = {calloc(wf_unknown_count(problem->mesh), sizeof(double)),
                                problem->viscosity};
  wf_newton newton;
  wf_error error = wf_newton_init(&newton, problem, &taken);
  if (!error)
    error = wf_system_set_instant(&newton.system, wf_steady, fault);
  if (!error)
    error = best.u ? solve(&newton, problem, &best, &solution->status, fault) : WF_NO_MEMORY;
  return finish(error, &newton, best.u, solution);
}

wf_error wf_solve_steady_or_fail(const wf_problem *problem, const wf_options *options,
                                 wf_solution *solution, wf_fault *fault) {
  *solution = (wf_solution){.status = WF_STALLED};
  if (wf_check_domain(problem, fault) || wf_check_method(&problem->method, fault))
    return WF_INVALID_ARGUMENT;
  const wf_error error = wf_solve_steady(problem, options, solution, fault);
  if (error || solution->status == WF_CONVERGED)
    return error;
  return wf_fail(WF_NOT_CONVERGED, (wf_fault){.reason = wf_status_name(solution->status)}, fault);
}

/* The longer the step in θ, the nearer the equations are to those that are solved already. */
wf_error wf_adapt_to_step(const wf_problem *problem, wf_time time, const wf_options *options,
                          wf_solution *steady, wf_fault *fault) {
  if (time.steps < 1 || !steady || !steady->u)
    return wf_refuse("it needs a steady solution, and a time with steps", fault);
  wf_options taken;
  if (wf_check_problem(problem, time, fault) || wf_take_options(options, &taken, fault))
    return WF_INVALID_ARGUMENT;
  const double step = time.end / time.steps;
  wf_solution *gauge = steady->gauge ? steady->gauge : steady;
  wf_continuation_state best = {gauge->u, step};
  gauge->u = NULL;
  wf_solution_release(steady);
  *steady = (wf_solution){.status = WF_STALLED};
  wf_newton newton;
  wf_error error = wf_newton_init(&newton, problem, &taken);
  if (!error)
    error = wf_system_set_instant(&newton.system, (wf_instant){.step = step}, fault);
  if (!error)
    error = wf_continue(&newton, (wf_goal){&newton.system.now.step, step, taken.tolerance}, &best,
                        &steady->status);
  return finish(error, &newton, best.u, steady);
}
