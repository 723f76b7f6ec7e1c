#include "verify/results/run_entry.h"

#include "verify/base/json_keys.h"
#include "verify/base/numbers.h"
#include "verify/results/saved_field.h"

#include <math.h>

/* The solver's are those of wf_status_name. */
static const char *const statuses[RUN_STATUSES] = {[RUN_CONVERGED] = "converged",
                                                   [RUN_STALLED] = "stalled",
                                                   [RUN_SINGULAR] = "singular",
                                                   [RUN_OVERFLOW] = "overflow",
                                                   [RUN_ITERATION_LIMIT] = "iteration-limit",
                                                   [RUN_BLOW_UP] = "blow-up",
                                                   [RUN_BAD_INPUT] = "bad-input",
                                                   [RUN_SYSTEM_FAILURE] = "system-failure"};

/* ---- Reading ---- */

static linear_view view_linear(const json_t *linear) {
  return (linear_view){.is_direct = text_is(linear, "solver", "direct"),
                       .levels = number_at(linear, "levels"),
                       .cycles = number_at(linear, "cycles"),
                       .fallbacks = number_at(linear, "fallbacks"),
                       .instructions = text_at(linear, "instructions")};
}

static settings_view view_settings(const json_t *settings) {
  return (settings_view){
      .json = settings,
      .title = text_at(settings, "title"),
      .mesh_file = text_at(settings, "mesh.file"),
      .start_digest = text_at(settings, "initial.digest"),
      .degree = number_at(settings, "method.degree") == 2 ? 2 : 1,
      .density = number_at(settings, "fluid.density"),
      .viscosity = number_at(settings, "fluid.viscosity"),
      .tolerance = number_at(settings, "solver.tolerance"),
      .end_time = number_at(settings, "time.end"),
      .is_euler = text_is(settings, "time.scheme", "euler"),
      .is_weak = text_is(settings, "method.enforcement", "weak"),
      .has_facet_normals = text_is(settings, "method.normals", "facet"),
      .has_smooth_normals = text_is(settings, "method.normals", "smooth"),
      .is_navier_stokes = text_is(settings, "method.equations", "navier-stokes"),
      .is_axisymmetric = json_is_true(json_object_get(settings, "mesh.axisymmetric")),
      .is_manufactured = json_is_true(json_object_get(settings, "exact.manufacture"))};
}

run_view view_run(const json_t *run) {
  const json_t *file = json_object_get(run, "history_file");
  const json_t *statistics = json_object_get(run, "statistics");
  return (run_view){.json = run,
                    .id = id_of(run),
                    .study = text_at(run, "study"),
                    .case_file = text_at(run, "case"),
                    .variant = text_at(run, "variant"),
                    .file = text_at(run, "file"),
                    .status = choice_at(run, "status", statuses, RUN_STATUSES, RUN_UNKNOWN_STATUS),
                    .status_name = text_at(run, "status"),
                    .expected_status = text_at(run, "expected_status"),
                    .message = text_at(run, "message"),
                    .settings = view_settings(json_object_get(run, "settings")),
                    .dimension = number_at(run, "dimension") == 3 ? 3 : 2,
                    .cells = number_at(run, "cells"),
                    .unknowns = number_at(run, "unknowns"),
                    .iterations = number_at(run, "iterations"),
                    .factorisations = number_at(run, "factorisations"),
                    .linear = view_linear(json_object_get(run, "linear")),
                    .threads = number_at(run, "threads"),
                    .seconds = number_at(run, "seconds"),
                    .jacobian_miss = number_at(run, "jacobian_miss"),
                    .steps = number_at(run, "steps"),
                    .time = number_at(run, "time"),
                    .time_step = number_at(run, "time_step"),
                    .field = json_object_get(run, "field"),
                    .frames = json_object_get(run, "frames"),
                    .views = json_object_get(run, "views"),
                    .values = json_object_get(run, "values"),
                    .scales = json_object_get(run, "scales"),
                    .warnings = json_object_get(run, "warnings"),
                    .gauge = json_object_get(run, "gauge"),
                    .pressure_level = number_at(run, "pressure_level"),
                    .history =
                        file ? json_object_get(file, "columns") : json_object_get(run, "history"),
                    .history_file = file,
                    .profiles = json_object_get(run, "profiles"),
                    .surfaces = json_object_get(run, "surfaces"),
                    .separation = json_object_get(run, "separation"),
                    .jumps = json_object_get(run, "jumps"),
                    .curves = json_object_get(run, "curves"),
                    .singularities = json_object_get(run, "singularities"),
                    .has_unsteady_exact = json_is_true(json_object_get(run, "unsteady_exact")),
                    .statistics_from = number_at(statistics, "from"),
                    .signals = json_object_get(statistics, "signals"),
                    .varied = json_object_get(run, "varied")};
}

entry_list all_runs(const json_t *results) { return (entry_list){top_level(results, TOP_RUNS)}; }

entry_list runs_of_study(const json_t *results, const char *study) {
  return (entry_list){top_level(results, TOP_RUNS), "study", study};
}

run_view run_with_id(const json_t *results, const char *id) {
  return view_run(top_level_find(results, TOP_RUNS, id));
}

run_view last_run_of_variant(const json_t *results, const char *study, const char *variant) {
  const json_t *last = NULL;
  FOR_ITEMS(run, top_level(results, TOP_RUNS))
    if (text_is(run, "study", study) && text_is(run, "variant", variant))
      last = run;
  return view_run(last);
}

double value_in(const run_view *run, const char *name) { return number_at(run->values, name); }

double scale_in(const run_view *run, const char *name) { return number_at(run->scales, name); }

double gauge_in(const run_view *run, const char *name) {
  const double gauge = number_at(run->gauge, name);
  return isfinite(gauge) ? gauge : value_in(run, name);
}

double round_off_of_level(const run_view *run, const char *name) {
  return round_off_in(value_in(run, name) - gauge_in(run, name));
}

const json_t *history_in(const run_view *run, const char *value) {
  return json_object_get(run->history, value);
}

const char *history_path(arena *pool, const char *run) {
  return arena_format(pool, "histories/%s.npy", field_name(pool, run));
}

const json_t *profile_in(const run_view *run, const char *profile) {
  return json_object_get(run->profiles, profile);
}

const json_t *separation_in(const run_view *run, const char *wall) {
  return json_object_get(run->separation, wall);
}

curve_shape curve_in(const run_view *run, const char *boundary) {
  return view_curve_shape(json_object_get(run->curves, boundary));
}

/* The key of a setting, on either side of a user's name. */
typedef struct {
  const char *prefix, *suffix;
} key_pattern;

static const key_pattern output_key = {"outputs.", ""}, boundary_key = {"boundaries.", ".type"};

static const json_t *setting_for(const run_view *run, key_pattern key, const char *name) {
  arena pool = {0};
  const json_t *setting = json_object_get(
      run->settings.json, arena_format(&pool, "%s%s%s", key.prefix, name, key.suffix));
  arena_release(&pool);
  return setting;
}

static name_list names_in_settings(arena *pool, const run_view *run, key_pattern key) {
  name_list names = {0};
  FOR_NAMES(path, run->settings.json) {
    const int start = (int)strlen(key.prefix), end = (int)strlen(path) - (int)strlen(key.suffix);
    if (start <= end && starts_with(path, key.prefix) && strcmp(path + end, key.suffix) == 0)
      name_list_add(pool, &names, arena_copy(pool, path + start, end - start), 0);
  }
  return names;
}

bool is_output(const run_view *run, const char *value) {
  return setting_for(run, output_key, value);
}

name_list output_names(arena *pool, const run_view *run) {
  return names_in_settings(pool, run, output_key);
}

const char *output_formula(const run_view *run, const char *value) {
  return string_of(setting_for(run, output_key, value));
}

/* A whole force is force.NAME.x, where NAME is a boundary's. */
bool is_part_of_force(const run_view *run, const char *value) {
  const size_t before = strlen("force."), around = strlen("force..x");
  if (!starts_with(value, "force.") || strlen(value) < around || is_output(run, value))
    return false;
  arena pool = {0};
  const bool is_whole =
      setting_for(run, boundary_key, arena_copy(&pool, value + before, strlen(value) - around));
  arena_release(&pool);
  return !is_whole;
}

bool is_lumped_pressure(const char *value) {
  return starts_with(value, "pressure_drop.") || starts_with(value, "windkessel.");
}

bool vanishes_by_symmetry(const run_view *run, const char *value) {
  const bool is_vector = starts_with(value, "force.") || starts_with(value, "momentum.");
  return run->settings.is_axisymmetric && !is_output(run, value) &&
         ((is_vector && ends_with(value, ".y")) || starts_with(value, "moment."));
}

const char *coordinate_label(const run_view *run, const char *name) {
  return run->settings.is_axisymmetric && strcmp(name, "y") == 0 ? "r" : name;
}

bool is_expected(const run_view *run, const char *value) {
  return setting_for(run, (key_pattern){"expect.", ".value"}, value) ||
         setting_for(run, (key_pattern){"expect.", ".below"}, value) ||
         setting_for(run, (key_pattern){"expect.", ".above"}, value);
}

static const key_pattern table_key = {"tables.", ".digest"};

name_list table_names_in(arena *pool, const run_view *run) {
  return names_in_settings(pool, run, table_key);
}

const char *table_digest_in(const run_view *run, const char *table) {
  return string_of(setting_for(run, table_key, table));
}

signal_verdict verdict_on_signal(const run_view *run, const char *signal) {
  const json_t *entry = json_object_get(run->signals, signal);
  return (signal_verdict){
      .kind = choice_at(entry, "behaviour", signal_kind_names, SIGNAL_KINDS, SIGNAL_APERIODIC),
      .cycles = (int)json_integer_value(json_object_get(entry, "cycles")),
      .change = number_at(entry, "change"),
      .has_settled = json_is_true(json_object_get(entry, "settled"))};
}

bool is_signal(const run_view *run, const char *value) {
  return json_object_get(run->signals, value);
}

bool is_final_output(const run_view *run, const char *value) {
  return run->signals && is_output(run, value) && !is_signal(run, value);
}

statistic_source source_of_statistic(const run_view *run, const char *value) {
  const char *dot = run->signals ? strrchr(value, '.') : NULL;
  statistic_source source = {0};
  for (statistic k = 0; dot && k < STATISTICS; k++)
    if (strcmp(dot + 1, statistic_names[k]) == 0) {
      arena pool = {0};
      void *entry =
          json_object_iter_at((json_t *)run->signals, arena_copy(&pool, value, dot - value));
      source = (statistic_source){json_object_iter_key(entry), k};
      arena_release(&pool);
    }
  return source;
}

name_list boundary_names(arena *pool, const run_view *run) {
  return names_in_settings(pool, run, boundary_key);
}

const char *boundary_type_in(const run_view *run, const char *boundary) {
  return string_of(setting_for(run, boundary_key, boundary));
}

double resistance_in(const run_view *run, const char *boundary) {
  return json_number_value(
             setting_for(run, (key_pattern){"boundaries.", ".resistance"}, boundary)) +
         json_number_value(
             setting_for(run, (key_pattern){"boundaries.", ".distal_resistance"}, boundary));
}

bool is_curved_boundary(const run_view *run, const char *boundary) {
  return setting_for(run, (key_pattern){"mesh.circles.", ".radius"}, boundary) ||
         setting_for(run, (key_pattern){"mesh.cylinders.", ".radius"}, boundary) ||
         setting_for(run, (key_pattern){"mesh.spheres.", ".radius"}, boundary);
}

bool run_ended_as_expected(const run_view *run) {
  return run->status == RUN_CONVERGED ||
         (*run->expected_status && strcmp(run->status_name, run->expected_status) == 0);
}

double noise_in_pressure(const run_view *run) {
  FOR_NAMES(name, run->scales)
    if (starts_with(name, "pressure.") && !is_output(run, name))
      return 1e-9 * scale_in(run, name);
  return NAN;
}

bool has_boundary_of_type(const run_view *run, const char *type) {
  arena pool = {0};
  const name_list boundaries = boundary_names(&pool, run);
  bool has = false;
  for (int k = 0; k < boundaries.count; k++)
    has |= strcmp(boundary_type_in(run, boundaries.names[k]), type) == 0;
  arena_release(&pool);
  return has;
}

double noise_of(const run_view *run) {
  return 100 * fmax(run->settings.tolerance, check_tolerance);
}

/* ---- Writing ---- */

static json_t *describe_linear(wf_effort effort, const char *instructions) {
  return json_pack("{ss si si si ss}", "solver", effort.levels > 1 ? "multigrid" : "direct",
                   "levels", effort.levels, "cycles", effort.cycles, "fallbacks", effort.fallbacks,
                   "instructions", instructions);
}

json_t *describe_solve(solve_summary s) {
  const wf_effort effort = s.last->effort;
  json_t *run = json_pack(
      "{ss* si si sI si si so so so so}", "status",
      s.has_failed ? NULL : wf_status_name(s.last->status), "dimension", s.mesh.dim, "cells",
      s.mesh.cells, "unknowns", (json_int_t)unknowns_of(s.mesh), "iterations", effort.iterations,
      "factorisations", effort.factorisations, "linear", describe_linear(effort, s.instructions),
      "values", s.values, "scales", s.scales, "profiles", s.profiles);
  if (s.last->gauge)
    json_object_update_new(
        run, json_pack("{sf sO}", "pressure_level", s.last->pressure_level, "gauge", s.gauge));
  json_decref(s.gauge);
  if (s.time_step > 0)
    json_object_update_new(run, json_pack("{si sf sf}", "steps", s.last->steps, "time",
                                          s.last->time, "time_step", s.time_step));
  if (s.has_unsteady_exact)
    json_object_set_new(run, "unsteady_exact", json_true());
  return run;
}

json_t *describe_file(file_summary s) {
  json_t *values = json_object();
  for (int k = 0; k < s.values->count; k++)
    json_object_set_new(values, s.values->names[k], json_of_number(s.values->values[k]));
  return json_pack("{ss so si so* so so}", "status", statuses[RUN_CONVERGED], "file",
                   json_of_text(s.path), "dimension", s.dimension, "time",
                   isnan(s.time) ? NULL : json_real(s.time), "values", values, "profiles",
                   s.profiles);
}

static void add_to_object(json_t *run, const char *key, const char *name, json_t *entry) {
  if (!json_object_get(run, key))
    json_object_set_new(run, key, json_object());
  json_object_set_new(json_object_get(run, key), name, entry);
}

json_t *describe_statistics(double from) { return json_pack("{sf s{}}", "from", from, "signals"); }

void statistics_add_signal(json_t *statistics, const char *name, signal_verdict verdict) {
  add_to_object(statistics, "signals", name,
                json_pack("{ss si so sb}", "behaviour", signal_kind_names[verdict.kind], "cycles",
                          verdict.cycles, "change", json_of_number(verdict.change), "settled",
                          verdict.has_settled));
}

void run_set_statistics(json_t *run, json_t *statistics) {
  json_object_set_new(run, "statistics", statistics);
}

void run_add_surface(json_t *run, const char *wall, json_t *surface, json_t *reversals) {
  add_to_object(run, "surfaces", wall, surface);
  add_to_object(run, "separation", wall, reversals);
}

void run_add_jump(json_t *run, const char *wall, json_t *jump) {
  add_to_object(run, "jumps", wall, jump);
}

void run_add_curve(json_t *run, const char *boundary, json_t *curve) {
  add_to_object(run, "curves", boundary, curve);
}

void run_add_singularity(json_t *run, json_t *entry) { append_to(run, "singularities", entry); }

void run_add_warning(json_t *run, const char *sentence) {
  append_to(run, "warnings", json_of_text(sentence));
}

void run_set_seconds(json_t *run, double seconds) {
  json_object_set_new(run, "seconds", json_real(seconds));
}

void run_set_threads(json_t *run, int threads) {
  json_object_set_new(run, "threads", json_integer(threads));
}

void run_set_jacobian_miss(json_t *run, double miss) {
  json_object_set_new(run, "jacobian_miss", json_of_number(miss));
}

void run_set_field(json_t *run, json_t *description) {
  json_object_set_new(run, "field", description);
}

void run_set_files(json_t *run, const char *id) {
  arena pool = {0};
  json_object_set_new(json_object_get(run, "field"), "file", json_string(field_file(&pool, id)));
  json_object_set_new(json_object_get(run, "history_file"), "file",
                      json_string(history_path(&pool, id)));
  arena_release(&pool);
}

json_t *describe_run(run_plan planned, json_t *solve, const failure *why) {
  const run_status unless_solved =
      why->status == EXIT_BAD_INPUT ? RUN_BAD_INPUT : RUN_SYSTEM_FAILURE;
  json_t *run = json_pack("{ss ss so so ss sI s{}}", "id", planned.id, "study", planned.study,
                          "case", json_of_text(planned.case_file), "settings", planned.settings,
                          "status", statuses[unless_solved], "cells", planned.cells, "values");
  json_object_update(run, solve);
  if (why->status)
    json_object_set_new(run, "message", json_of_text(why->message));
  if (planned.variant)
    json_object_update_new(
        run, json_pack("{ss so}", "variant", planned.variant, "varied", planned.varied));
  if (planned.views)
    json_object_set_new(run, "views", planned.views);
  if (planned.blows_up)
    json_object_set_new(run, "expected_status", json_string(statuses[RUN_BLOW_UP]));
  return run;
}

json_t *run_renamed(const json_t *run, const char *id, const char *study) {
  json_t *copy = json_copy((json_t *)run);
  json_object_update_new(copy, json_pack("{ss ss}", "id", id, "study", study));
  return copy;
}

static json_t *without(const json_t *run, const char *const keys[], int count) {
  json_t *copy = json_copy((json_t *)run);
  for (int k = 0; k < count; k++)
    json_object_del(copy, keys[k]);
  return copy;
}

json_t *run_without_plan(const json_t *run) {
  static const char *const keys[] = {"id",     "study",           "case", "settings", "variant",
                                     "varied", "expected_status", "views"};
  return without(run, keys, COUNT(keys));
}

json_t *run_without_timing(const json_t *run) {
  static const char *const keys[] = {"seconds", "threads"};
  return without(run, keys, COUNT(keys));
}
