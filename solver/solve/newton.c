/* With M⁻¹ an approximate inverse of the Jacobian, M⁻¹R(u) estimates the error of u. A step δ is
 * judged by how much smaller that estimate is at u − λδ (Deuflhard's natural monotonicity test).
 * Residuals are never compared, so no units enter. While the estimates fall fast, M is kept. */
#include "solver/solve/newton.h"

#include "solver/base/memory.h"

enum { MAX_SLOW_STEPS = 20 }; /* those that need a new M */
static const double least_damping = 1.0 / 32;
static const double reuse_contraction = 0.1;

wf_error wf_newton_init(wf_newton *newton, const wf_problem *problem, const wf_options *options) {
  *newton = (wf_newton){.options = options};
  const wf_error error = wf_system_init(&newton->system, problem);
  if (error)
    return error;
  const size_t size = wf_unknown_count(problem->mesh);
  newton->linear = wf_linear_for(&newton->system, options->linear, &newton->effort);
  newton->estimate = wf_allocate(size, sizeof *newton->estimate);
  newton->step = wf_allocate(size, sizeof *newton->step);
  newton->trial = wf_allocate(size, sizeof *newton->trial);
  return newton->estimate && newton->step && newton->trial ? WF_OK : WF_NO_MEMORY;
}

void wf_newton_release(wf_newton *newton) {
  wf_linear_release(&newton->linear);
  wf_system_release(&newton->system);
  free(newton->estimate);
  free(newton->step);
  free(newton->trial);
}

void wf_advance(const wf_mesh *mesh, double to[], const double from[], double lambda,
                const double step[]) {
  const size_t size = wf_unknown_count(mesh);
  WF_PARALLEL_FOR(mesh)
  for (size_t i = 0; i < size; i++)
    to[i] = from[i] - lambda * step[i];
}

/* Also tells the monitor. False if the solve is cancelled. */
static bool count_step(wf_newton *newton, double step) {
  const wf_problem *problem = &newton->system.problem;
  wf_monitor *monitor = newton->options->monitor;
  wf_cancellation *cancellation = newton->options->cancellation;
  newton->effort.iterations++;
  if (monitor)
    monitor->step(monitor, &(wf_progress){problem->mesh->cell_count, newton->effort.iterations,
                                          problem->viscosity, step});
  return !cancellation || !cancellation->is_requested(cancellation);
}

typedef enum {
  DONE,
  KEEP_FACTORS,
  NEW_FACTORS,
  UNSOLVED, /* the linear system */
  NO_PROGRESS,
  NOT_FINITE,
  CANCELLED,
  NO_MEMORY
} step_outcome;

/* Moves u along the step, damped if need be, and leaves the estimate at the new u. */
static step_outcome search_line(wf_newton *newton, const wf_step_task *task, wf_step step,
                                double u[]) {
  const double least = task->age == WF_FRESH ? least_damping : 1;
  const wf_mesh *mesh = newton->system.problem.mesh;
  for (int halvings = 0; ldexp(1, -halvings) >= least; halvings++) {
    const double lambda = ldexp(1, -halvings);
    wf_advance(mesh, newton->trial, u, lambda, newton->step);
    wf_linear_estimate(&newton->linear, newton->trial, newton->estimate);
    const double contraction =
        wf_step_size_of(mesh, newton->estimate, task->scales).mean / task->estimated.mean;
    if (contraction <= 1 - lambda / 4) {
      wf_advance(mesh, u, u, lambda, newton->step);
      const bool is_fast = halvings == 0 && contraction <= reuse_contraction + step.inexactness;
      return is_fast ? KEEP_FACTORS : NEW_FACTORS;
    }
  }
  return NO_PROGRESS;
}

static wf_step_task task_at(const wf_newton *newton, const double u[], double tolerance,
                            wf_age age) {
  const wf_mesh *mesh = newton->system.problem.mesh;
  const wf_extremes extremes = wf_extremes_of(mesh, u, newton->estimate);
  const wf_scales scales = wf_scales_of(&newton->system, extremes, tolerance);
  const wf_scales bare = wf_scales_of(&newton->system, extremes, 1);
  const wf_step_size size = wf_step_size_of(mesh, newton->estimate, scales);
  const bool is_raised = scales.velocity > 2 * bare.velocity || scales.pressure > 2 * bare.pressure;
  const wf_step_size distance = is_raised ? wf_step_size_of(mesh, newton->estimate, bare) : size;
  return (wf_step_task){u, scales, tolerance, age, size, distance.largest};
}

static bool gives_up(const wf_newton *newton, const wf_step_task *task) {
  return newton->is_tentative && task->distance > 0.05;
}

/* Starts from the estimate at u. */
static step_outcome take_step(wf_newton *newton, double tolerance, wf_age age, double u[]) {
  const wf_mesh *mesh = newton->system.problem.mesh;
  const wf_step_task task = task_at(newton, u, tolerance, age);
  wf_step step;
  if (wf_linear_solve(&newton->linear, &task, newton->estimate, newton->step, &step))
    return NO_MEMORY;
  if (!step.is_found)
    return gives_up(newton, &task) ? NO_PROGRESS : UNSOLVED;
  if (!count_step(newton, step.size.largest))
    return CANCELLED;
  if (isinf(step.size.largest))
    return NOT_FINITE;
  if (step.size.largest > tolerance)
    return search_line(newton, &task, step, u);
  wf_advance(mesh, u, u, 1, newton->step);
  return DONE;
}

/* What goes wrong with an old M is blamed on its age. */
static step_outcome reuse_factors(wf_newton *newton, double tolerance, wf_age age, double u[]) {
  const step_outcome outcome = take_step(newton, tolerance, age, u);
  return outcome == NO_PROGRESS || outcome == UNSOLVED ? NEW_FACTORS : outcome;
}

/* A guess may miss the level of the pressure by far more than any flow explains, as one of
 * zero misses the atmosphere's. The outflow's term r/θ would then swamp the Jacobian, and a cycle
 * would turn a share of the miss into speeds. */
static void shift_to_open_pressure(const wf_system *system, double u[]) {
  const wf_problem *problem = &system->problem;
  const wf_mesh *mesh = problem->mesh;
  const wf_extremes of = wf_extremes_of(mesh, u, NULL);
  const double speed = fmax(of.speed, system->top_given_speed),
               excess = wf_excess_pressure(system, u);
  const double stress = speed * (wf_convected_density(problem) * speed +
                                 problem->viscosity / system->least_thickness);
  if (fabs(excess) > 10 * (of.range + stress))
    wf_shift_pressure(mesh, -excess, u);
}

void wf_prepare_guess(const wf_system *system, double u[]) {
  wf_level_pressure(system, u);
  shift_to_open_pressure(system, u);
  wf_constrain_unknowns(&system->constraints, u);
}

static bool is_at_limit(const wf_newton *newton) {
  return newton->effort.iterations - newton->first_iteration >= newton->options->max_iterations;
}

static wf_error find_rough_step(wf_newton *newton, const double u[], bool *is_found) {
  wf_linear *linear = &newton->linear;
  for (;; wf_linear_fall_back(linear)) {
    wf_regularity found = WF_SINGULAR_MATRIX;
    const wf_error error = wf_linear_prepare(linear, u, &found);
    if (error || found != WF_REGULAR_MATRIX)
      return error;
    wf_linear_estimate(linear, u, newton->estimate);
    const wf_step_task task = task_at(newton, u, newton->options->tolerance, WF_FRESH);
    wf_step step;
    if (wf_linear_solve(linear, &task, newton->estimate, newton->step, &step))
      return WF_NO_MEMORY;
    if (step.is_found) {
      *is_found = isfinite(step.size.largest);
      return count_step(newton, step.size.largest) ? WF_OK : WF_CANCELLED;
    }
    if (gives_up(newton, &task))
      return WF_OK;
  }
}

wf_error wf_picard_step(wf_newton *newton, const double u[], bool *is_found) {
  *is_found = false;
  newton->linear.kind = WF_PICARD;
  const wf_error error = is_at_limit(newton) ? WF_OK : find_rough_step(newton, u, is_found);
  newton->linear.kind = WF_EXACT;
  return error;
}

wf_error wf_newton_solve(wf_newton *newton, double tolerance, wf_factors factors, double u[],
                         wf_status *status) {
  wf_linear *linear = &newton->linear;
  *status = WF_STALLED;
  wf_prepare_guess(&newton->system, u);
  step_outcome outcome = NEW_FACTORS;
  if (factors == WF_LAST_FACTORS && !wf_linear_recover(linear)) {
    wf_linear_estimate(linear, u, newton->estimate);
    outcome = reuse_factors(newton, tolerance, WF_INHERITED, u);
  }
  for (int slow_steps = 0;
       outcome == NEW_FACTORS || outcome == KEEP_FACTORS || outcome == UNSOLVED;) {
    if (is_at_limit(newton)) {
      *status = WF_ITERATION_LIMIT;
      return WF_OK;
    }
    if (outcome == KEEP_FACTORS) {
      outcome = reuse_factors(newton, tolerance, WF_KEPT, u);
      continue;
    }
    if (outcome == UNSOLVED)
      wf_linear_fall_back(linear);
    else if (slow_steps++ == MAX_SLOW_STEPS)
      break;
    wf_regularity found = WF_SINGULAR_MATRIX;
    const wf_error error = wf_linear_prepare(linear, u, &found);
    if (error)
      return error;
    if (found != WF_REGULAR_MATRIX) {
      *status = found == WF_SINGULAR_MATRIX ? WF_SINGULAR : WF_OVERFLOW;
      return WF_OK;
    }
    wf_linear_estimate(linear, u, newton->estimate);
    outcome = take_step(newton, tolerance, WF_FRESH, u);
  }
  *status = outcome == DONE ? WF_CONVERGED : outcome == NOT_FINITE ? WF_OVERFLOW : WF_STALLED;
  return outcome == NO_MEMORY ? WF_NO_MEMORY : outcome == CANCELLED ? WF_CANCELLED : WF_OK;
}
