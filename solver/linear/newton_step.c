#include "solver/linear/newton_step.h"

#include <string.h>

static bool is_direct(const wf_linear *linear) {
  return wf_preconditioner_ops_of(linear->settings)->is_exact;
}

wf_linear wf_linear_for(const wf_system *system, wf_linear_solver choice, wf_effort *effort) {
  const wf_preconditioner_settings first = wf_first_settings(system, choice);
  return (wf_linear){.system = system,
                     .effort = effort,
                     .first = first,
                     .settings = first,
                     .solves_before_retry = 2,
                     .gmres = {system}};
}

void wf_linear_release(wf_linear *linear) {
  wf_preconditioner_destroy(linear->preconditioner);
  linear->preconditioner = NULL;
  wf_gmres_release(&linear->gmres);
}

static void fall_back_to(wf_linear *linear, wf_preconditioner_settings settings) {
  wf_linear_release(linear);
  linear->settings = settings;
  linear->solves_since_fallback = 0;
  linear->effort->fallbacks++;
}

/* Each new fallback doubles the wait, so that all the retries cost little. */
bool wf_linear_recover(wf_linear *linear) {
  const wf_preconditioner_settings first = linear->first, now = linear->settings;
  if (now.kind == first.kind && now.levels == first.levels && now.damping == first.damping)
    return false;
  if (linear->solves_since_fallback++ < linear->solves_before_retry)
    return false;
  wf_linear_release(linear);
  linear->settings = first;
  linear->solves_before_retry *= 2;
  return true;
}

static void fall_back_after(wf_linear *linear, wf_setback setback) {
  wf_preconditioner_settings used = linear->settings;
  if (linear->preconditioner)
    used.levels = linear->preconditioner->levels;
  fall_back_to(linear, wf_safer_settings(linear->system, used, setback));
}

void wf_linear_fall_back(wf_linear *linear) { fall_back_after(linear, WF_GMRES_STALLED); }

bool wf_linear_turn_direct(wf_linear *linear) {
  const wf_mesh *mesh = linear->system->problem.mesh;
  const size_t most_unknowns = mesh->dim == 2 ? 200000 : 40000; /* UMFPACK takes seconds for them */
  if (wf_unknown_count(mesh) > most_unknowns)
    return false;
  if (!is_direct(linear))
    fall_back_to(linear, wf_first_settings(linear->system, WF_DIRECT));
  return true;
}

wf_error wf_linear_rebuild(wf_linear *linear, const double u[], wf_regularity *found) {
  wf_preconditioner **m = &linear->preconditioner;
  const wf_error error = *m ? WF_OK : wf_preconditioner_create(linear->system, linear->settings, m);
  if (error)
    return error;
  if (linear->effort->levels == 0 || (*m)->levels < linear->effort->levels)
    linear->effort->levels = (*m)->levels;
  return wf_preconditioner_prepare(*m, u, linear->kind, found);
}

static void note_origin(wf_origin *origin, const wf_system *system, const double u[]) {
  const size_t bytes = wf_unknown_count(system->problem.mesh) * sizeof *u;
  memcpy(origin->u, u, bytes);
  memcpy(origin->past, system->now.past, bytes);
  origin->time = system->now.time;
  origin->weight = system->now.weight;
}

wf_error wf_linear_prepare(wf_linear *linear, const double u[], wf_regularity *found) {
  if (linear->origin.u)
    note_origin(&linear->origin, linear->system, u);
  linear->effort->factorisations++;
  linear->contraction = NAN;
  linear->best_rate = linear->lost_cycles = 0;
  wf_error error = wf_linear_rebuild(linear, u, found);
  while (!error && *found != WF_REGULAR_MATRIX && !is_direct(linear)) {
    fall_back_after(linear, WF_FACTORS_UNUSABLE);
    error = wf_linear_rebuild(linear, u, found);
  }
  return error;
}

void wf_linear_estimate(const wf_linear *linear, const double u[], double z[]) {
  wf_assemble_residual(linear->system, u, z);
  wf_precondition(linear->preconditioner, z);
  linear->effort->cycles += !is_direct(linear);
}

static const double loosest_forcing = 0.1;

/* Inexact Newton. A step of size s leaves an error of about s² however well it is solved, and the
 * next step need only be within the tolerance. Stokes flow, being linear, leaves none. The factors
 * 0.3 are margins. */
static double forcing(const wf_problem *problem, const wf_step_task *task) {
  const double size = task->estimated.largest, left = wf_convected_density(problem) > 0 ? size : 0;
  return fmin(fmax(fmax(0.3 * left, 0.3 * task->tolerance / size), 1e-5), loosest_forcing);
}

/* After a sudden change the terms in E can make R'(u) nearly singular. Far from the solution a step
 * does better without them. */
static wf_linearisation linearisation(const wf_linear *linear, const wf_step_task *task) {
  return linear->kind == WF_EXACT && task->distance > 0.1 ? WF_WITHOUT_E : linear->kind;
}

/* The estimate may be the last step if the cycle is known to contract well, so that the error is
 * less than twice the estimate; or if no cycle that GMRES could use would be so far out. */
static bool estimate_will_do(const wf_linear *linear, const wf_step_task *task) {
  const double size = task->estimated.largest;
  return is_direct(linear) || size <= task->tolerance * (linear->contraction < 0.5 ? 1 : 1e-3);
}

/* True once the age of M has cost as much as a new one would. */
static bool needs_rebuild(const wf_linear *linear, const wf_step_task *task) {
  return task->age == WF_INHERITED &&
         linear->lost_cycles > wf_preconditioner_ops_of(linear->settings)->renewal_cycles;
}

/* A cycle that blows up somewhere inflates the estimate, and GMRES then removes only that. One that
 * is nearly blind to some error deflates it. Either way a small step would pass for convergence. */
static bool matches_estimate(wf_step_size estimated, wf_step_size step) {
  return step.mean > estimated.mean / 5 && step.mean < estimated.mean * 50;
}

wf_error wf_linear_solve(wf_linear *linear, const wf_step_task *task, double z[], double delta[],
                         wf_step *step) {
  const wf_mesh *mesh = linear->system->problem.mesh;
  *step = (wf_step){.is_found = estimate_will_do(linear, task), .size = task->estimated};
  if (step->is_found)
    memcpy(delta, z, wf_unknown_count(mesh) * sizeof *z);
  if (step->is_found || isinf(task->estimated.largest) || needs_rebuild(linear, task))
    return WF_OK;

  const wf_gmres_task system = {
      linear->preconditioner, task->u, linearisation(linear, task), task->scales,
      linear->kind == WF_PICARD ? loosest_forcing : forcing(&linear->system->problem, task)};
  wf_gmres_outcome solved;
  if (wf_gmres_solve(&linear->gmres, &system, z, delta, &solved))
    return WF_NO_MEMORY;
  const double rate = -log(solved.reduction) / solved.iterations;
  linear->effort->cycles += solved.iterations;
  linear->contraction = fmax(linear->contraction, solved.contraction);
  linear->best_rate = fmax(linear->best_rate, rate);
  linear->lost_cycles += fmax(solved.iterations * (1 - rate / linear->best_rate), 0);

  step->size = wf_step_size_of(mesh, delta, task->scales);
  step->inexactness = solved.reduction;
  step->is_found =
      solved.reduction <= loosest_forcing && matches_estimate(task->estimated, step->size);
  return WF_OK;
}
