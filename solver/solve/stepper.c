/* Time steps. With v¹ and v² the velocities one and two steps ago,
 *
 *     implicit Euler   ∂t v = (v − v¹) / Δt
 *     BDF2             ∂t v = 3/2 (v − (4 v¹ − v²)/3) / Δt
 */
#include "solver/solve/stepper.h"

#include "solver/assembly/check_problem.h"
#include "solver/assembly/problem_data.h"
#include "solver/post/budgets.h"
#include "solver/post/pressure_level.h"
#include "solver/solve/continuation.h"

#include <stdlib.h>
#include <string.h>

/* The instant that step k solves for. */
static wf_instant instant_of(const wf_stepper *s, int k) {
  const double step = s->time.end / s->time.steps;
  const bool is_bdf2 = s->time.scheme == WF_BDF2 && k > 1;
  return (wf_instant){.time = k == s->time.steps ? s->time.end : s->time.end * k / s->time.steps,
                      .step = step,
                      .weight = (is_bdf2 ? 1.5 : 1) / step,
                      .past = s->past,
                      .past_slope = is_bdf2 ? 1.0 / 3 : 0};
}

/* Most mistakes in the data then show at once, and not hours into a run. */
static wf_error try_data(wf_stepper *s, wf_fault *fault) {
  enum { TRIALS = 16 };
  const int stride = (s->time.steps - 1) / TRIALS + 1;
  wf_error error = WF_OK;
  for (int k = (s->time.steps - 1) % stride + 1; !error && k <= s->time.steps; k += stride)
    error = wf_system_set_instant(&s->newton.system, instant_of(s, k), fault);
  return error;
}

/* No equation needs the data at time 0, so they may be singular there: the first step's stand in.
 */
wf_error wf_stepper_set_present(wf_stepper *s, wf_fault *fault) {
  wf_system *system = &s->newton.system;
  wf_error error = wf_system_set_instant(system, instant_of(s, s->solution.steps), fault);
  if (wf_is_bad_value(error) && s->solution.steps == 0)
    error = wf_system_set_instant(system, instant_of(s, 1), fault);
  return error == WF_NET_FLUX ? WF_OK : error;
}

static wf_error measure_initial_state(wf_stepper *s) {
  const wf_system *system = &s->newton.system;
  wf_level_pressure(system, s->solution.u);
  if (wf_compute_budgets(system, s->options.tolerance, NULL, &s->solution) ||
      wf_solution_allocate(system->problem.mesh, &s->absolute))
    return WF_NO_MEMORY;
  wf_add_pressure_level(system, &s->solution, &s->absolute);
  s->supplied = s->solution.energy.total;
  s->given_speed = s->solution.top_speed;
  return WF_OK;
}

static wf_error set_first_state(wf_stepper *s, const double start[], wf_fault *fault) {
  const wf_system *system = &s->newton.system;
  const wf_mesh *mesh = system->problem.mesh;
  const bool has_pressure = start || s->options.initial_pressure;
  double *u = s->solution.u;
  if (start)
    memcpy(u, start, wf_unknown(mesh, mesh->node_count, 0) * sizeof *start);
  else if (wf_interpolate_first(mesh, &s->options, u, fault))
    return WF_NOT_FINITE;
  wf_copy_to_images(mesh, u);
  if (wf_lumped_start(&system->lumped, &system->problem, &s->options, has_pressure, u, fault))
    return WF_NOT_FINITE;
  if (has_pressure)
    wf_shift_pressure(mesh, -system->now.level, u);
  return WF_OK;
}

static wf_error start_from(wf_stepper *s, const double start[], wf_fault *fault) {
  wf_origin *origin = &s->newton.linear.origin;
  double **vectors[] = {&s->solution.u, &s->previous, &s->past,
                        &s->next,       &origin->u,   &origin->past};
  for (size_t k = 0; k < sizeof vectors / sizeof *vectors; k++) {
    *vectors[k] = calloc(s->unknowns, sizeof(double));
    if (!*vectors[k])
      return WF_NO_MEMORY;
  }
  wf_error error = try_data(s, fault);
  if (!error)
    error = wf_stepper_set_present(s, fault);
  if (!error)
    error = set_first_state(s, start, fault);
  return error ? error : measure_initial_state(s);
}

wf_error wf_stepper_create(const wf_problem *problem, wf_time time, const wf_options *options,
                           const double start[], wf_stepper **stepper, wf_fault *fault) {
  *stepper = NULL;
  if (time.steps < 1)
    return wf_refuse("the time needs at least one step", fault);
  wf_options taken;
  if (wf_check_problem(problem, time, fault) || wf_take_options(options, &taken, fault))
    return WF_INVALID_ARGUMENT;
  wf_stepper *s = malloc(sizeof *s);
  if (!s)
    return WF_NO_MEMORY;
  *s = (wf_stepper){.options = taken,
                    .time = time,
                    .extrapolation = {problem->mesh},
                    .unknowns = wf_unknown_count(problem->mesh)};
  wf_error error = wf_newton_init(&s->newton, problem, &s->options);
  if (!error)
    error = start_from(s, start, fault);
  if (error)
    wf_stepper_destroy(s);
  else
    *stepper = s;
  return error;
}

void wf_stepper_destroy(wf_stepper *s) {
  if (!s)
    return;
  free(s->newton.linear.origin.u);
  free(s->newton.linear.origin.past);
  wf_newton_release(&s->newton);
  s->absolute.gauge = NULL; /* which is `solution` */
  wf_solution_release(&s->absolute);
  wf_solution_release(&s->solution);
  wf_extrapolation_release(&s->extrapolation);
  free(s->previous);
  free(s->past);
  free(s->next);
  free(s);
}

const wf_solution *wf_stepper_solution(const wf_stepper *s) { return &s->absolute; }

/* to = u + factor (u − previous) */
static void extrapolate(const wf_stepper *s, double factor, double to[]) {
  for (size_t i = 0; i < s->unknowns; i++)
    to[i] = s->solution.u[i] + factor * (s->solution.u[i] - s->previous[i]);
}

/* Finds `next`. Where Newton stalls, continuation solves shorter steps on its way to this one. */
static wf_error solve_step(wf_stepper *s, wf_status *status) {
  wf_newton *newton = &s->newton;
  extrapolate(s, newton->system.now.past_slope, s->past);
  newton->first_iteration = newton->effort.iterations;
  newton->is_tentative = true; /* a shorter step costs less than a safer linear solver */
  if (wf_stepper_inherits(s)) {
    wf_extrapolate(&s->extrapolation, s->next);
    const wf_error error =
        wf_newton_solve(newton, s->options.tolerance, WF_LAST_FACTORS, s->next, status);
    if (error || *status == WF_CONVERGED)
      return error;
  }
  double *weight = &newton->system.now.weight;
  extrapolate(s, 0, s->next);
  return wf_continue(newton, (wf_goal){weight, *weight, s->options.tolerance},
                     &(wf_continuation_state){s->next, *weight}, status);
}

/* Theorem 2 makes this zero, unless do-nothing lets fluid in, γ is too small, or the enforcement is
 * strong and its convection outdoes the stabilisation. */
static double spurious_power(const wf_energy_budget *e) {
  return fmax(-(e->viscous + e->boundary), 0) +
         fmax(-(e->convection + fmax(e->stabilisation, 0)), 0);
}

/* Whether a flow that has no next step was running away. An inlet with do-nothing also makes
 * energy, and round-off a trace of it, so the flow must have outrun its data as well. */
static bool was_running_away(const wf_stepper *s, double step) {
  const wf_solution *last = &s->solution;
  return step * spurious_power(&last->energy) > 1e-6 * last->energy.total &&
         last->top_speed > 1.5 * s->given_speed;
}

static bool has_run_away(const wf_stepper *s) {
  const double energy = s->solution.energy.total;
  return energy > 100 * s->supplied && s->made > energy / 2;
}

wf_error wf_stepper_advance(wf_stepper *s, wf_fault *fault) {
  wf_solution *solution = &s->solution;
  if (solution->steps == s->time.steps)
    return wf_refuse("the stepper has taken its last step", fault);
  const wf_instant now = instant_of(s, solution->steps + 1);
  wf_status status = WF_STALLED;
  wf_error error = wf_system_set_instant(&s->newton.system, now, fault);
  if (!error)
    error = solve_step(s, &status);
  if (!error && status == WF_CONVERGED)
    error = wf_extrapolation_add(&s->extrapolation, s->next);
  if (error)
    return error;
  s->absolute.effort = solution->effort = s->newton.effort;
  if (status != WF_CONVERGED) {
    s->absolute.status = solution->status =
        status != WF_ITERATION_LIMIT && was_running_away(s, now.step) ? WF_BLOW_UP : status;
    return WF_OK;
  }
  double *spare = s->previous;
  s->previous = solution->u;
  solution->u = s->next;
  s->next = spare;
  solution->steps++;
  solution->time = now.time;
  error = wf_compute_budgets(&s->newton.system, s->options.tolerance, s->previous, solution);
  s->supplied += now.step * fabs(solution->energy.work);
  s->given_speed = fmax(s->given_speed, s->newton.system.top_given_speed);
  s->made += now.step * spurious_power(&solution->energy);
  solution->status = has_run_away(s) ? WF_BLOW_UP : WF_CONVERGED;
  if (!error)
    wf_add_pressure_level(&s->newton.system, solution, &s->absolute);
  return error;
}
