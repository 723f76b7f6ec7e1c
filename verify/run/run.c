#include "verify/run/run.h"

#include "verify/base/machine.h"
#include "verify/base/numbers.h"
#include "verify/case/formula_fields.h"
#include "verify/case/manufactured.h"
#include "verify/case/mesh_setup.h"
#include "verify/case/solver_errors.h"
#include "verify/case/warnings.h"
#include "verify/geometry/slice_planes.h"
#include "verify/measure/case_views.h"
#include "verify/measure/singular_points.h"
#include "verify/measure/statistics_window.h"
#include "verify/measure/wall_stress.h"
#include "verify/results/run_entry.h"
#include "verify/results/wall_entry.h"
#include "verify/run/checkpoint.h"
#include "verify/run/prepare.h"
#include "verify/run/statistics.h"

#include <math.h>
#include <string.h>

typedef struct {
  wf_monitor newton; /* of the steady solve */
  run_monitor *monitor;
  flow_case *c;
  run_options wanted;
  run_state state;
  outline unrefined; /* refinement would hide which nodes the mesher has placed */
  curve_list curves;
  const node *next_snapshot;
  int *recorded; /* the index of the value in each column of the history */
  double *row;
  int column_count;
  int first_averaged; /* the step at which the mean flow should begin; 0 if there is none */
  failure *why;
} runner;

static void on_newton_step(wf_monitor *self, const wf_progress *step) {
  run_monitor *monitor = ((runner *)self)->monitor;
  char detail[128];
  snprintf(detail, sizeof detail, "%d cells, step %d of size %.0e, viscosity %.3g", step->cells,
           step->iteration, step->step, step->viscosity);
  monitor->on_progress(monitor, 0, detail);
}

/* In three dimensions the walls are too large for the entry, and go with the field. */
static void describe_walls(runner *r, const wf_solution *s, json_t *run) {
  const flow_case *c = r->c;
  for (int b = 0; b < c->boundaries.count; b++)
    if (s->boundaries[b].jump > 0)
      run_add_jump(run, c->boundaries.names[b], describe_jump(&s->boundaries[b], c->dim));
  if (c->dim == 3 && r->wanted.field)
    r->state.snapshots.walls = collect_walls(&r->state.snapshots.pool, c, s);
  if (c->dim == 3 || !r->wanted.surfaces)
    return;
  arena pool = {0};
  const wall_list walls = collect_walls(&pool, c, s);
  const double noise = 10 * c->options.tolerance * r->state.measured.past.flow.pressure;
  for (const wall_mesh *wall = walls.at; wall && wall < walls.at + walls.count; wall++) {
    const wall_distribution along = describe_distribution(wall, noise);
    run_add_surface(run, wall->name, along.surface, along.reversals);
  }
  arena_release(&pool);
}

static void describe_outline(const runner *r, const wf_solution *s, json_t *run) {
  flow_case *c = r->c;
  for (int b = 0; b < c->boundaries.count; b++)
    if (r->curves.of_boundary[b].pieces > 0 && !follows_declared_shape(c, b))
      run_add_curve(run, c->boundaries.names[b],
                    describe_curve_shape(r->curves.of_boundary[b], c->dim));
  const singularity_list found =
      find_singularities(&c->pool, &r->state.measured, &r->unrefined, &r->curves, s);
  for (int k = 0; k < found.count; k++)
    run_add_singularity(run, describe_singularity(&found.at[k], c->dim));
}

/* The stabilisation of the divergence then stiffens the velocity, and the pressure's fades. */
static bool has_too_short_step(const runner *r) {
  const flow_scales *of = &r->state.measured.past.flow;
  return of->speed > wf_resolution * 2 * of->velocity && weight_of_step(r->c, of) > 100;
}

/* The run's entry, from the last solution, which has been measured with its scales if there is one.
 * After a failure it has no status and no values. */
static json_t *describe(runner *r, const wf_solution *s, bool has_failed) {
  const bool has_values = !has_failed && s->status == WF_CONVERGED;
  const name_list *values = &r->state.measured.values;
  const double *scale = r->state.measured.scales;
  json_t *named = json_object(), *scales = json_object(), *profiles = json_object();
  json_t *gauge = json_object();
  if (has_values) {
    for (int i = 0; i < values->count; i++) {
      json_object_set_new(named, values->names[i], json_of_number(values->values[i]));
      json_object_set_new(scales, values->names[i], json_of_number(scale[i]));
      if (fabs(values->values[i] - r->state.measured.gauge[i]) > 0)
        json_object_set_new(gauge, values->names[i], json_of_number(r->state.measured.gauge[i]));
    }
    for (int k = r->state.measured.probe_count; k < r->state.measured.line_count; k++)
      json_object_set_new(profiles, r->state.measured.lines[k].origin->name,
                          profile_describe(&r->state.measured.lines[k]));
  }
  json_t *run = describe_solve((solve_summary){
      .last = s,
      .has_failed = has_failed,
      .mesh = wf_mesh_extent_of(r->c->mesh),
      .instructions = wf_instructions_name(&r->c->problem),
      .values = named,
      .scales = scales,
      .gauge = gauge,
      .profiles = profiles,
      .time_step = r->state.stepper ? intended_decimal(r->c->time.end / r->c->time.steps) : 0,
      .has_unsteady_exact =
          r->state.stepper && r->c->exact.field && data_vary_in_time(r->c->exact.field)});
  if (has_values) {
    describe_walls(r, s, run);
    describe_outline(r, s, run);
  }
  for (int k = 0; k < r->c->warning_count; k++)
    run_add_warning(run, r->c->warnings[k]);
  if (has_values && has_too_short_step(r))
    run_add_warning(run, "time.step is so short that it makes the stabilisation's θ over 100 times "
                         "what the flow does, which costs accuracy on this mesh. Lengthen the "
                         "step, or lower method.c_dt.");
  return run;
}

static void picture(runner *r, const wf_solution *s) {
  if (r->wanted.field)
    snapshot_list_add(&r->state.snapshots, r->c->mesh, s);
}

/* From another viscosity the flow changes anyway, and a step that alters θ by under 3% adds little.
 */
static bool start_needs_step(const flow_case *c, const wf_solution *steady) {
  const flow_scales scales = scales_of_flow(c, steady, &(flow_scales){0});
  return c->steady_viscosity == c->problem.viscosity || weight_of_step(c, &scales) > 0.25;
}

static bool solve_steady(runner *r, wf_solution *solution) {
  wf_problem problem = r->c->problem;
  wf_options options = r->c->options;
  problem.viscosity = r->c->steady_viscosity;
  options.monitor = &r->newton;
  wf_fault fault = {0};
  wf_error error = wf_solve_steady(&problem, &options, solution, &fault);
  if (!error && solution->u && r->c->time.steps && start_needs_step(r->c, solution))
    error = wf_adapt_to_step(&problem, r->c->time, &options, solution, &fault);
  return !error || case_explain(r->c, error, &fault, r->why);
}

static bool has_history(const char *value) {
  static const char *const without[] = {"profile.", "area.", "energy.initial", "energy.mean",
                                        "energy.moment"};
  for (int k = 0; k < COUNT(without); k++)
    if (starts_with(value, without[k]))
      return false;
  return true;
}

static void name_columns(runner *r) {
  const name_list *values = &r->state.measured.values;
  for (int i = 0; i < values->count; i++)
    if (i >= values->count - r->state.measured.output_count || has_history(values->names[i])) {
      *APPEND(&r->c->pool, r->recorded, r->column_count) = i;
      history_add_column(&r->state.history, values->names[i]);
    }
  r->row = arena_allocate(&r->c->pool, r->column_count, sizeof *r->row);
}

/* The stepper's solution, with its time as the case means it: 0.1, and not 0.3 / 3. */
static wf_solution as_reported(const runner *r) {
  wf_solution s = *wf_stepper_solution(r->state.stepper);
  if (s.steps < r->c->time.steps)
    s.time = intended_decimal(s.time);
  return s;
}

/* Passes the snapshots that are nearer to this step than to the next. True if there were any. */
static bool pass_snapshots(runner *r, const wf_solution *s) {
  const double half_step_on = s->time + r->c->time.end / r->c->time.steps / 2;
  const node *first = r->next_snapshot;
  while (r->next_snapshot && r->next_snapshot->number <= half_step_on)
    r->next_snapshot = r->next_snapshot->next;
  return r->next_snapshot != first;
}

static void lend_checkpoint(runner *r, checkpoint_taker *take) {
  arena pool = {0};
  failure why = {0};
  const outcome checkpoint = checkpoint_pack(&pool, &r->state, &why);
  take(r->monitor, checkpoint.run ? &checkpoint : NULL, &why);
  json_decref(checkpoint.run);
  arena_release(&pool);
}

static void add_to_mean(runner *r, const wf_solution *s) {
  if (r->first_averaged > 0 && s->steps >= r->first_averaged)
    mean_flow_add(&r->state.snapshots.pool, &r->state.mean, wf_mesh_extent_of(r->c->mesh), s->steps,
                  s->u);
}

/* Formulas are given the solver's own time, so that they switch at the same step as its data. */
static bool measure_step(runner *r, const wf_solution *s) {
  const name_list *values = &r->state.measured.values;
  if (!measure_solution(&r->state.measured, s, r->why))
    return false;
  values->values[name_list_find(values, "t")] = as_reported(r).time;
  return true;
}

static bool record(runner *r, const wf_solution *s) {
  const wf_time *time = &r->c->time;
  const name_list *values = &r->state.measured.values;
  if (!measure_step(r, s))
    return false;
  const wf_solution reported = as_reported(r);
  for (int k = 0; k < r->column_count; k++)
    r->row[k] = values->values[r->recorded[k]];
  history_add_row(&r->state.history, r->row);
  if (pass_snapshots(r, s))
    picture(r, &reported);
  frames_offer(&r->state.frames, *time, &reported);
  add_to_mean(r, s);
  char detail[64];
  snprintf(detail, sizeof detail, "t = %.6g of %g", s->time, time->end);
  r->monitor->on_progress(r->monitor, s->time / time->end, detail);
  if (s->status == WF_CONVERGED && s->steps < time->steps && r->monitor->wants_checkpoint &&
      r->monitor->wants_checkpoint(r->monitor))
    lend_checkpoint(r, r->monitor->on_checkpoint);
  return true;
}

/* The checkpoint may be of a run with other statistics, and of this run's last step. */
static bool restart(runner *r) {
  wf_fault fault = {0};
  const wf_error error = checkpoint_unpack(&r->monitor->restart, &r->state, &fault);
  if (error)
    return case_explain(r->c, error, &fault, r->why);
  const wf_solution *s = wf_stepper_solution(r->state.stepper);
  pass_snapshots(r, s);
  if (r->wanted.field && checkpoint_lacks_frames(&r->monitor->restart, r->c))
    case_warn(r->c, node_child(node_child(r->c->root, "time"), "frame_interval")->where,
              "the run went on from a saved flow, so this time.frame_interval holds only after t = "
              "%g. Solve without --resume for such frames from the start.",
              s->time);
  if (r->first_averaged == 0 || r->state.mean.so_far.first_step < r->first_averaged) {
    r->state.mean = (mean_flow){0};
    add_to_mean(r, s);
  }
  return s->steps < r->c->time.steps || measure_step(r, s);
}

static bool march(runner *r) {
  const wf_solution *s = wf_stepper_solution(r->state.stepper);
  bool ok = r->monitor->restart.run ? restart(r) : record(r, s);
  while (ok && s->status == WF_CONVERGED && s->steps < r->c->time.steps) {
    const int before = s->steps;
    wf_fault fault = {0};
    const wf_error error = wf_stepper_advance(r->state.stepper, &fault);
    ok = error ? case_explain(r->c, error, &fault, r->why) : s->steps == before || record(r, s);
  }
  return ok;
}

static void finish_mean(runner *r) {
  flow_case *c = r->c;
  time_average *mean = &r->state.snapshots.mean;
  *mean = mean_flow_result(&r->state.snapshots.pool, &r->state.mean, wf_mesh_extent_of(c->mesh),
                           c->time);
  if (r->state.mean.so_far.first_step > r->first_averaged)
    case_warn(c, node_child(node_child(c->root, "statistics"), "from")->where,
              "the run went on from a saved flow, and the flows before that are not kept. So %s; "
              "solve without --resume for one from t = %g. All other statistics are from then.",
              mean->u
                  ? arena_format(&c->pool, "the mean flow begins only at t = %g", mean->span.from)
                  : "there is no mean flow",
              statistics_start(c));
}

/* All that follows the last step of a run that has converged. */
static bool sum_up(runner *r, json_t **statistics) {
  if (r->monitor->on_end)
    lend_checkpoint(r, r->monitor->on_end);
  measurement_scales(&r->state.measured);
  finish_mean(r);
  return !takes_statistics(r->c) ||
         measure_statistics(&r->state.measured, &r->state.history, statistics, r->why);
}

static const double *lumped_pressures_of(flow_case *c, const wf_solution *s) {
  double *pressures = arena_allocate(&c->pool, c->boundaries.count, sizeof *pressures);
  for (int b = 0; b < c->boundaries.count; b++)
    pressures[b] = s->boundaries[b].lumped_pressure;
  return pressures;
}

static bool solve_in_time(runner *r, const double start[], json_t **run) {
  flow_case *c = r->c;
  const node *snapshots = node_child(node_child(c->root, "time"), "snapshots");
  wf_fault fault = {0};
  const wf_error error =
      wf_stepper_create(&c->problem, c->time, &c->options, start, &r->state.stepper, &fault);
  if (error)
    return case_explain(c, error, &fault, r->why);
  r->state.history.path = r->monitor->history_path;
  if (r->wanted.field && frame_interval_of(c) > 0)
    r->state.frames = (frame_log){r->monitor->frames_path, unknowns_of(wf_mesh_extent_of(c->mesh)),
                                  frame_interval_of(c)};
  name_columns(r);
  r->next_snapshot = snapshots ? snapshots->first : NULL;
  r->first_averaged = r->wanted.field ? first_step_of_statistics(c) : 0;
  bool ok = march(r);
  const wf_solution last = as_reported(r);
  json_t *statistics = NULL;
  ok = ok && (last.status != WF_CONVERGED || sum_up(r, &statistics));
  picture(r, &last);
  if (ok || last.steps > 0) {
    *run = describe(r, &last, !ok);
    frames_finish(&r->state.frames, *run);
    if (statistics)
      run_set_statistics(*run, statistics);
    ok = history_finish(&r->state.history, *run, ok ? r->why : &(failure){0}) && ok;
  }
  history_release(&r->state.history);
  frames_release(&r->state.frames);
  wf_stepper_destroy(r->state.stepper);
  return ok;
}

static bool solve(runner *r, json_t **run) {
  const flow_case *c = r->c;
  wf_solution steady = {0};
  bool ok = c->steady_viscosity == 0 || r->monitor->restart.run || solve_steady(r, &steady);
  if (ok && c->time.steps && steady.status == WF_CONVERGED) {
    if (steady.u)
      r->c->options.initial_lumped_pressures = lumped_pressures_of(r->c, &steady);
    ok = solve_in_time(r, steady.u, run);
  } else if (ok) {
    ok = !steady.u || measure_solution(&r->state.measured, &steady, r->why);
    if (ok && steady.u) {
      measurement_scales(&r->state.measured);
      picture(r, &steady);
    }
    *run = ok ? describe(r, &steady, false) : NULL;
  }
  wf_solution_release(&steady);
  return ok;
}

static bool check_jacobian(const runner *r, json_t *run) {
  const flow_scales *of = &r->state.measured.past.flow;
  const wf_scales scales = {fmax(of->velocity, of->driven_speed), of->pressure};
  wf_fault fault = {0};
  double miss = NAN;
  const wf_error error = wf_check_jacobian(&r->c->problem, r->c->time, scales, &miss, &fault);
  run_set_jacobian_miss(run, miss);
  return !error || case_explain(r->c, error, &fault, r->why);
}

static json_t *describe_field(const runner *r, file_content *packed) {
  json_t *description = field_pack(&r->c->pool, r->c->mesh, &r->state.snapshots, packed);
  if (r->c->dim == 3) {
    wf_vector x;
    find_slices(r->c, x);
    field_set_slices(description, x);
  }
  return description;
}

bool run_case(flow_case *c, run_options wanted, run_monitor *monitor, outcome *out, failure *why) {
  runner r = {.newton = {on_newton_step},
              .monitor = monitor,
              .c = c,
              .wanted = wanted,
              .state.started = seconds_now(),
              .why = why};
  *out = (outcome){0};
  r.unrefined = outline_of(&c->pool, c->mesh);
  r.curves = find_curves(&c->pool, c->mesh, &r.unrefined);
  bool ok = case_refine(c, why) && measurements_create(&r.state.measured, c, why) &&
            check_manufactured(c, why);
  if (ok) {
    monitor->on_progress(monitor, 0, "solving");
    ok = solve(&r, &out->run);
  }
  if (out->run)
    run_set_seconds(out->run, seconds_now() - r.state.started);
  if (ok && wanted.jacobian && view_run(out->run).status == RUN_CONVERGED)
    ok = check_jacobian(&r, out->run);
  if (out->run && r.state.snapshots.count > 0)
    run_set_field(out->run, describe_field(&r, &out->field));
  arena_release(&r.state.snapshots.pool);
  return ok;
}
