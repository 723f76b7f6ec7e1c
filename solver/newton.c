/* A step δ = J⁻¹R(u) is judged by the step δ' = J⁻¹R(u − λδ) that the same factors give next
 * (Deuflhard's natural monotonicity test). Residuals are never compared, so no units enter. Where
 * δ' is much smaller than δ it is taken as it is, which saves a factorisation. */
#include "solver/newton.h"

#include "solver/norm.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FACTORISATIONS = 20 };
static const double least_damping = 1.0 / 32;
static const double reuse_contraction = 0.1;

static bool is_positive(double value) { return value > 0 && isfinite(value); }

bool wf_is_solvable(const wf_problem *problem, const wf_options *options, double time_step) {
  return is_positive(problem->density) && problem->viscosity >= 0 && time_step > 0 &&
         is_positive(wf_cell_coefficients(problem, problem->mesh->dim, 1, time_step).theta_rest) &&
         is_positive(options->tolerance);
}

wf_error wf_newton_init(wf_newton *newton, const wf_problem *problem, const wf_options *options) {
  *newton = (wf_newton){.options = options};
  wf_error error = wf_system_init(&newton->system, problem);
  if (!error)
    error = wf_matrix_init(&newton->jacobian, problem->mesh);
  if (error)
    return error;
  const size_t size = wf_unknown_count(problem->mesh);
  newton->direct = wf_direct_create(&newton->jacobian);
  newton->step = calloc(size, sizeof *newton->step);
  newton->trial = calloc(size, sizeof *newton->trial);
  newton->next_step = calloc(size, sizeof *newton->next_step);
  return newton->direct && newton->step && newton->trial && newton->next_step ? WF_OK
                                                                              : WF_NO_MEMORY;
}

void wf_newton_release(wf_newton *newton) {
  wf_system_release(&newton->system);
  wf_matrix_release(&newton->jacobian);
  wf_direct_destroy(newton->direct);
  free(newton->step);
  free(newton->trial);
  free(newton->next_step);
}

static void residual_to_step(wf_newton *newton, double residual[]) {
  wf_constrain_residual(&newton->system.constraints, residual);
  wf_direct_solve(newton->direct, residual, residual);
  wf_level_pressure(&newton->system, residual);
}

/* Factors the Jacobian at u, and sets the step. */
static wf_factor_outcome linearise(wf_newton *newton, const double u[]) {
  wf_matrix *jacobian = &newton->jacobian;
  wf_assemble(&newton->system, u, newton->step, jacobian);
  wf_constrain_jacobian(&newton->system.constraints, jacobian);
  /* Constant pressures span the kernel on both sides, and the residual is orthogonal to them.
   * Raising one diagonal entry then picks the solution that is zero there, and changes no other. */
  if (newton->system.closed)
    wf_matrix_find(jacobian, 0, 0)[jacobian->width * jacobian->width - 1] *= 2;
  newton->factorisations++;
  const wf_factor_outcome outcome = wf_direct_factor(newton->direct, jacobian);
  if (outcome == WF_FACTORED)
    residual_to_step(newton, newton->step);
  return outcome;
}

/* to = from − λ step */
static void advance(const wf_mesh *mesh, double to[], const double from[], double lambda,
                    const double step[]) {
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    to[i] = from[i] - lambda * step[i];
}

static void report(const wf_newton *newton, double step) {
  const wf_problem *problem = &newton->system.problem;
  wf_monitor *monitor = newton->options->monitor;
  if (monitor)
    monitor->step(monitor, &(wf_progress){problem->mesh->cell_count, newton->iterations,
                                          problem->viscosity, step});
}

typedef enum { DONE, KEEP_FACTORS, NEW_FACTORS, NO_PROGRESS, NOT_FINITE } step_outcome;

/* Moves u along the step, damped no further than `least`. */
static step_outcome take_step(wf_newton *newton, double tolerance, double least, double u[]) {
  const wf_mesh *mesh = newton->system.problem.mesh;
  const size_t bytes = wf_unknown_count(mesh) * sizeof *u;
  const wf_scales scales = wf_scales_of(&newton->system, u, newton->step, tolerance);
  const wf_step_size size = wf_step_size_of(mesh, newton->step, scales);
  newton->iterations++;
  report(newton, size.largest);
  if (isinf(size.largest))
    return NOT_FINITE;
  if (size.largest <= tolerance) {
    advance(mesh, u, u, 1, newton->step);
    return DONE;
  }
  for (int halvings = 0; ldexp(1, -halvings) >= least; halvings++) {
    const double lambda = ldexp(1, -halvings);
    advance(mesh, newton->trial, u, lambda, newton->step);
    wf_assemble(&newton->system, newton->trial, newton->next_step, NULL);
    residual_to_step(newton, newton->next_step);
    const double contraction = wf_step_size_of(mesh, newton->next_step, scales).mean / size.mean;
    if (contraction <= 1 - lambda / 4) {
      memcpy(u, newton->trial, bytes);
      memcpy(newton->step, newton->next_step, bytes);
      return halvings == 0 && contraction <= reuse_contraction ? KEEP_FACTORS : NEW_FACTORS;
    }
  }
  return NO_PROGRESS;
}

wf_error wf_newton_solve(wf_newton *newton, double tolerance, wf_factors factors, double u[],
                         wf_status *status) {
  const int last_factorisation = newton->factorisations + MAX_FACTORISATIONS;
  wf_level_pressure(&newton->system, u);
  wf_constrain_unknowns(&newton->system.constraints, u);
  step_outcome outcome = NEW_FACTORS;
  if (factors == WF_LAST_FACTORS) {
    wf_assemble(&newton->system, u, newton->step, NULL);
    residual_to_step(newton, newton->step);
    outcome = KEEP_FACTORS;
  }
  while (outcome == NEW_FACTORS || outcome == KEEP_FACTORS) {
    if (newton->iterations - newton->first_iteration >= newton->options->max_iterations) {
      *status = WF_ITERATION_LIMIT;
      return WF_OK;
    }
    if (outcome == KEEP_FACTORS) {
      outcome = take_step(newton, tolerance, 1, u);
      outcome = outcome == NO_PROGRESS ? NEW_FACTORS : outcome;
    } else if (newton->factorisations == last_factorisation) {
      outcome = NO_PROGRESS;
    } else {
      const wf_factor_outcome factored = linearise(newton, u);
      if (factored != WF_FACTORED) {
        *status = WF_SINGULAR;
        return factored == WF_FACTOR_NO_MEMORY ? WF_NO_MEMORY : WF_OK;
      }
      outcome = take_step(newton, tolerance, least_damping, u);
    }
  }
  *status = outcome == DONE ? WF_CONVERGED : outcome == NOT_FINITE ? WF_OVERFLOW : WF_STALLED;
  return WF_OK;
}
