/* Picard's iteration lets the last iterate convect the next. It converges from much further off
 * than Newton's method, and the multigrid solves its equations easily; but it is slow at the end,
 * and on some flows in three dimensions it circles for ever. The linearisation halfway between the
 * two keeps the reach and cures the circling. */
#include "solver/solve/picard.h"

#include "solver/base/memory.h"

#include <float.h>
#include <string.h>

static const double slow_flow = 10; /* a Reynolds number at which convection changes little */

static double reynolds_number(const wf_system *system, double speed) {
  const wf_problem *problem = &system->problem;
  return wf_convected_density(problem) * speed * system->length / problem->viscosity;
}

/* Makes the best state a slow flow, at a raised viscosity. At the true one the equations at rest
 * would be far from those of any flow, since θ and the hold of an inflow both grow with the speed.
 */
static wf_error find_stokes_flow(wf_newton *newton, wf_continuation_state *best, bool *is_found) {
  wf_system *system = &newton->system;
  const wf_mesh *mesh = system->problem.mesh;
  double *viscosity = &system->problem.viscosity;
  *viscosity *= fmax(reynolds_number(system, system->top_given_speed) / slow_flow, 1);
  wf_prepare_guess(system, best->u);
  wf_error error = wf_picard_step(newton, best->u, is_found);
  const double excess =
      reynolds_number(system, wf_extremes_of(mesh, best->u, newton->step).speed) / slow_flow;
  /* A force or a pressure drives it, so its speed falls as the viscosity rises. */
  if (!error && *is_found && excess > 30) {
    *viscosity *= sqrt(excess);
    error = wf_picard_step(newton, best->u, is_found);
  }
  if (!error && *is_found) {
    wf_advance(mesh, best->u, best->u, 1, newton->step);
    best->value = *viscosity;
  }
  return error;
}

/* Only the velocity passes from one iterate to the next, so only its steps count. */
typedef struct {
  double *u, *last_step;
  double relaxation, last_size;
} iteration;

/* Aitken's factor, which damps steps that swing to and fro. */
static double relaxation(const wf_mesh *mesh, const iteration *it, const double step[],
                         double speed) {
  double along = 0, square = 0;
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i < mesh->dim; i++) {
      const double before = it->last_step[wf_unknown(mesh, node, i)] / speed;
      const double change = before - step[wf_unknown(mesh, node, i)] / speed;
      along += before * change;
      square += change * change;
    }
  return along > 0 ? fmin(fmax(it->relaxation * along / square, 0.5), 1) : 1;
}

/* Takes the step, and returns the sum of those to come if they shrink as this one has. */
static double advance(const wf_mesh *mesh, iteration *it, const double step[]) {
  const double speed = wf_extremes_of(mesh, it->u, NULL).speed + DBL_MIN;
  const wf_scales scales = {wf_extremes_of(mesh, it->u, step).speed + DBL_MIN, DBL_MAX / 2};
  const wf_step_size size = wf_step_size_of(mesh, step, scales);
  const double ratio = it->last_size > 0 ? fmin(fmax(size.mean / it->last_size, 0.5), 0.8) : 0.9;
  it->relaxation = relaxation(mesh, it, step, scales.velocity);
  /* If a pressure drives the flow, a slow iterate makes the next one far too fast. */
  it->relaxation = fmin(it->relaxation, 1.5 * speed / (size.largest * scales.velocity));
  it->last_size = size.mean;
  memcpy(it->last_step, step, wf_unknown_count(mesh) * sizeof *step);
  wf_advance(mesh, it->u, it->u, it->relaxation, step);
  return size.largest * ratio / (1 - ratio);
}

static bool is_final(wf_status status) {
  return status == WF_CONVERGED || status == WF_ITERATION_LIMIT;
}

/* Leaves the solution in it->u if it converges. */
static wf_error iterate(wf_newton *newton, wf_goal goal, iteration *it, wf_status *status) {
  enum { MOST_STEPS = 80 };
  double near = 0.2; /* enough for Newton's method, relative to the largest speed */
  wf_error error = WF_OK;
  *goal.parameter = goal.value;
  for (int k = 0; !error && !is_final(*status) && k < MOST_STEPS; k++) {
    bool is_found = false;
    error = wf_picard_step(newton, it->u, &is_found);
    if (error || !is_found)
      break;
    const double distance = advance(newton->system.problem.mesh, it, newton->step);
    if (distance <= near) {
      error = wf_attempt(newton, goal, goal.value, &(wf_continuation_state){it->u}, status);
      near = distance / 4;
    }
  }
  return error;
}

static wf_error iterate_from(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                             wf_status *status) {
  const size_t size = wf_unknown_count(newton->system.problem.mesh);
  iteration it = {wf_allocate(size, sizeof(double)), wf_allocate(size, sizeof(double))};
  wf_error error = WF_NO_MEMORY;
  if (it.u && it.last_step) {
    memcpy(it.u, best->u, size * sizeof(double));
    error = iterate(newton, goal, &it, status);
  }
  if (!error && *status == WF_CONVERGED) {
    memcpy(best->u, it.u, size * sizeof(double));
    best->value = goal.value;
  }
  free(it.u);
  free(it.last_step);
  return error;
}

/* Far from a solution the equations may defeat any linear solver, so only Stokes flow is worth a
 * fallback there. */
wf_error wf_solve_from_rest(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                            wf_status *status) {
  const double given = reynolds_number(&newton->system, newton->system.top_given_speed);
  *status = WF_STALLED;
  wf_error error = WF_OK;
  newton->is_tentative = true;
  if (given > 0 && given < 3 * slow_flow)
    error = wf_attempt(newton, goal, goal.value, best, status);
  newton->is_tentative = false;
  bool has_start = false;
  if (!error && !is_final(*status))
    error = find_stokes_flow(newton, best, &has_start);
  newton->is_tentative = has_start;
  if (!error && has_start)
    error = iterate_from(newton, goal, best, status);
  if (!error && !is_final(*status))
    error = wf_continue(newton, goal, best, status);
  newton->is_tentative = false;
  return error;
}
