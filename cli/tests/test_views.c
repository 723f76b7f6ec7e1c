/* Every member of every view is read from results that the program wrote: the stored ones of
 * format 1, and new ones for what those lack. A key that a view misspells then reads as missing.
 * The expected values come from the case files beside the stored results. */
#include "solver/tests/testing.h"
#include "store/file_tree.h"
#include "store/shard.h"
#include "verify/process/subprocess.h"
#include "verify/results/baseline_entry.h"
#include "verify/results/convergence_entry.h"
#include "verify/results/diff.h"
#include "verify/results/figures.h"
#include "verify/results/provenance.h"
#include "verify/results/results.h"
#include "verify/results/saved_field.h"

#include <stdlib.h>

/* A test's own folder, and all the JSON that it has read. */
static arena pool;
static char *folder;
static json_t *loaded;

static void set_up(void) {
  const char *temporary = getenv("TMPDIR");
  folder = mkdtemp(arena_format(&pool, "%s/weakflow-views-XXXXXX", temporary ? temporary : "/tmp"));
  ck_assert_ptr_nonnull(folder);
  loaded = json_array();
}

static void tear_down(void) {
  remove_tree(folder);
  json_decref(loaded);
  arena_release(&pool);
}

static char *stored(const char *name) {
  return arena_format(&pool, "%s/cli/tests/format-1/%s", getenv("SOURCE"), name);
}

static const json_t *until_tear_down(json_t *json) {
  json_array_append_new(loaded, json);
  return json;
}

static const json_t *stored_results(void) {
  failure why = {0};
  json_t *results = results_load(stored("results/results.json"), &why);
  ck_assert_msg(results, "%s", why.message);
  return until_tear_down(results);
}

static const json_t *output_of(char *const arguments[]) {
  const program_result program = run_program(&pool, folder, arguments);
  json_t *results = json_loadb(program.output, program.size, 0, NULL);
  ck_assert_msg(results, "%s gave no results: %s", arguments[1], program.error_tail);
  return until_tear_down(results);
}

#define RESULTS_OF(...) output_of((char *[]){getenv("WEAKFLOW"), __VA_ARGS__, "--json", NULL})

static check_view check_with_id(const json_t *results, const char *id) {
  return view_check(top_level_find(results, TOP_CHECKS, id));
}

static study_view first_study(const json_t *results) {
  return view_study(json_array_get(top_level(results, TOP_STUDIES), 0));
}

static figure_view figure_with_id(const json_t *results, const char *id) {
  FOR_STUDIES(study, results)
    FOR_FIGURES(figure, &study)
      if (strcmp(figure.id, id) == 0)
        return figure;
  ck_abort_msg("there is no figure %s", id);
  return view_figure(NULL);
}

/* ---- The stored results ---- */

START_TEST(stored_run_in_time) {
  const run_view run = run_with_id(stored_results(), "plane");
  ck_assert_str_eq(run.id, "plane");
  ck_assert_str_eq(run.study, "plane");
  ck_assert_str_eq(run.case_file, "plane.yaml");
  ck_assert_str_eq(run.status_name, "converged");
  ck_assert(run.status == RUN_CONVERGED && run_ended_as_expected(&run));
  ck_assert(run.dimension == 2 && run.cells == 80 && run.unknowns == 312);
  ck_assert(run.iterations == 20 && run.factorisations == 2 && run.threads == 2);
  ck_assert(run.linear.is_direct && run.linear.levels == 1 && run.linear.fallbacks == 0);
  ck_assert_str_eq(run.linear.instructions, "avx2");
  ck_assert(run.steps == 3 && run.time == 0.3 && run.seconds > 0);
  assert_close(run.time_step, 0.1, 1e-16);
  ck_assert(value_in(&run, "t") == 0.3 && scale_in(&run, "energy") > 0);
  ck_assert_uint_eq(json_array_size(history_in(&run, "gain")), 4);
  ck_assert_uint_eq(json_object_size(profile_in(&run, "radius")), 5);
  const field_view saved = view_field(run.field);
  ck_assert(saved.time_count == 2 && snapshot_time(&saved, 1) == 0.3);
}

START_TEST(stored_settings) {
  const run_view run = run_with_id(stored_results(), "plane");
  const settings_view s = run.settings;
  ck_assert_str_eq(s.title, "A cylinder that spins up");
  ck_assert_str_eq(s.mesh_file, "annulus.msh");
  ck_assert_str_eq(output_formula(&run, "gain"), "energy/energy.initial");
  ck_assert(s.degree == 1 && s.density == 3 && s.viscosity == 0.5);
  ck_assert(s.tolerance == 1e-10 && s.end_time == 0.3);
  ck_assert(s.is_weak && s.is_navier_stokes);
  ck_assert(!s.is_euler && !s.has_facet_normals && !s.is_manufactured);
  ck_assert(is_output(&run, "gain") && !is_output(&run, "t"));
  ck_assert(is_expected(&run, "t") && is_expected(&run, "gain") && !is_expected(&run, "energy"));
  const name_list outputs = output_names(&pool, &run), boundaries = boundary_names(&pool, &run);
  ck_assert(outputs.count == 1 && name_list_find(&outputs, "gain") == 0);
  ck_assert(boundaries.count == 2 && name_list_find(&boundaries, "inner wall") == 0);
  ck_assert_str_eq(boundary_type_in(&run, "inner wall"), "wall");
  ck_assert(is_curved_boundary(&run, "7"));
}

START_TEST(stored_run_in_three_dimensions) {
  const run_view run = run_with_id(stored_results(), "space");
  ck_assert(run.dimension == 3 && run.settings.degree == 2);
  ck_assert(run.settings.is_manufactured && run.settings.has_facet_normals);
  ck_assert(!run.settings.is_navier_stokes && isnan(run.settings.end_time) && !run.history);
  ck_assert(!run.linear.is_direct && run.linear.levels == 2 && run.linear.cycles == 11);
  ck_assert(is_curved_boundary(&run, "top") && is_curved_boundary(&run, "bottom"));
  ck_assert(!is_curved_boundary(&run, "left"));
  const field_view saved = view_field(run.field);
  ck_assert(saved.slices[0] == 0.1 && saved.slices[1] == 0.2 && saved.slices[2] == 0.3);
}

START_TEST(stored_checks) {
  const json_t *results = stored_results();
  const check_view check = check_with_id(results, "plane/t");
  ck_assert_str_eq(check.id, "plane/t");
  ck_assert_str_eq(check.study, "plane");
  ck_assert_str_eq(check.run, "plane");
  ck_assert_str_eq(check.claim, "t is 0.3 within 0.1%");
  ck_assert_str_eq(check.source, "plane.yaml:26");
  ck_assert_str_eq(check.verdict_name, "pass");
  ck_assert(check.verdict == VERDICT_PASS && check.relation == WITHIN && check.kind == EXPECTATION);
  ck_assert(check.expected == 0.3 && check.measured == 0.3 && !check.has_band);
  assert_close(check.tolerance, 3e-4, 1e-19);
  ck_assert_int_eq(check_with_id(results, "plane/gain/below").relation, BELOW);
  ck_assert_int_eq(check_with_id(results, "plane/gain/above").relation, ABOVE);
}

START_TEST(lists_select_their_entries) {
  const json_t *results = stored_results();
  const char *ids = "";
  FOR_RUNS(run, all_runs(results))
    ids = arena_format(&pool, "%s%s ", ids, run.id);
  FOR_RUNS(run, runs_of_study(results, "space"))
    ids = arena_format(&pool, "%s%s ", ids, run.id);
  FOR_CHECKS(check, all_checks(results)) {
    ids = arena_format(&pool, "%s%s", ids, check.id);
    break;
  }
  ck_assert_str_eq(ids, "plane space space plane/t");
  ck_assert(has_entries(checks_of_study(results, "plane")) &&
            !has_entries(checks_of_study(results, "space")));
  ck_assert(has_entries(checks_of_run(results, "plane")) &&
            !has_entries(checks_of_run(results, "space")));
  ck_assert(has_entries(checks_with_verdict(results, VERDICT_PASS)));
  ck_assert(!has_entries(checks_with_verdict(results, VERDICT_FAIL)));
  ck_assert_uint_eq(json_object_size(top_level(results, TOP_STAMPS)), 2);
}

START_TEST(stored_study_and_table) {
  const study_view study = first_study(stored_results());
  ck_assert_str_eq(study.id, "plane");
  ck_assert_str_eq(study.title, "A cylinder that spins up");
  ck_assert(starts_with(study.problem, "Flow from t = 0 to 0.3"));
  const table_view table = view_table(json_array_get(study.tables, 0));
  ck_assert_str_eq(table.id, "plane/values");
  ck_assert_str_eq(table.title, "Values");
  ck_assert(table.column_count == 2 && table.row_count == 51);
  ck_assert_str_eq(column_of(&table, 1).title, "Value");
  ck_assert(column_of(&table, 0).notation == WORDS && column_of(&table, 1).digits == 8);
  ck_assert_str_eq(string_of(cell_of(&table, 1, 0)), "energy");
  ck_assert(number_of(cell_of(&table, 0, 1)) == 0.3);
}

START_TEST(stored_figures) {
  const json_t *results = stored_results();
  const figure_view flow = figure_with_id(results, "plane/speed");
  ck_assert_str_eq(flow.title, "Speed and streamlines");
  ck_assert(flow.kind == FLOW_FIGURE && flow.flow.colour == SPEED);
  ck_assert(flow.flow.lines == STREAMLINES && flow.flow.columns == 2 && flow.panel_count == 2);
  const panel_view panel = panel_of(&flow, 1);
  ck_assert_str_eq(panel.label, "t = 0.3");
  ck_assert_str_eq(panel.source.run, "plane");
  ck_assert(panel.source.snapshot == 1 && !panel.is_difference);
  const figure_view slice = figure_with_id(results, "space/speed-yz");
  ck_assert(slice.flow.plane == WF_YZ && starts_with(slice.caption, "The lines follow"));

  const figure_view plot = figure_with_id(results, "plane/velocity-1");
  ck_assert(plot.kind == PLOT_FIGURE && plot.axes[0].scale == LINEAR);
  ck_assert_str_eq(plot.axes[0].label, "x");
  ck_assert_str_eq(plot.axes[1].label, "velocity");
  const curve_view curve = view_curve(json_array_get(plot.curves, 1));
  ck_assert_str_eq(curve.label, "vy");
  ck_assert(curve.style == LINE && curve.colour == 1 && json_array_size(curve.points) == 5);
}

START_TEST(stored_provenance) {
  const provenance_view p = view_provenance(top_level(stored_results(), TOP_PROVENANCE));
  ck_assert_str_eq(p.version, "0.1.0");
  ck_assert_str_eq(p.commit, "e92a05cf95c4");
  ck_assert_str_eq(p.sources, "d50c89eb4f540646");
  ck_assert_str_eq(p.date, "2026-12-24T17:05:38Z");
}

/* ---- New results ---- */

START_TEST(variants_and_their_difference) {
  const json_t *results = RESULTS_OF("compare", stored("plane.yaml"), "--set", "time.scheme=euler",
                                     "--set", "expect={t: {below: 1}, energy: {above: 0}}");
  const run_view run = last_run_of_variant(results, "plane", "strong");
  ck_assert_str_eq(run.variant, "strong");
  ck_assert_str_eq(first_name(run.varied), "method.enforcement");
  ck_assert(run.settings.is_euler && !run.settings.is_weak);
  ck_assert(is_expected(&run, "t") && is_expected(&run, "energy"));
  ck_assert_uint_gt(json_array_size(first_study(results).findings), 0);
  const figure_view figure = figure_with_id(results, "plane/pressure-difference");
  const panel_view panel = panel_of(&figure, 0);
  ck_assert(panel.is_difference && panel.minus.snapshot == 1);
  ck_assert_str_eq(panel.minus.run, "plane/weak");
}

START_TEST(convergence_of_a_value_and_of_an_error) {
  const json_t *results = RESULTS_OF("converge", stored("plane.yaml"), "--no-report");
  convergence_view energy = view_convergence(NULL), error = energy;
  FOR_CONVERGENCE(entry, results)
    energy = strcmp(entry.quantity, "energy") == 0 ? entry : energy;
  ck_assert_str_eq(energy.study, "plane");
  ck_assert_str_eq(energy.series, "plane");
  ck_assert(energy.levels == 3 && energy.trend.behaviour == MONOTONE);
  ck_assert(energy.trend.order > 0 && energy.trend.extrapolated > 0 && energy.trend.gci > 0);
  ck_assert(energy.procedure != NO_BAR && energy.uncertainty > 0);

  results = RESULTS_OF("converge", stored("space.yaml"), "--levels", "2", "--no-report");
  FOR_CONVERGENCE(entry, results)
    error = strcmp(entry.quantity, "error.velocity_l2") == 0 ? entry : error;
  ck_assert(error.trend.fitted_order > 0);
}

START_TEST(curves_and_singularities) {
  const json_t *results =
      RESULTS_OF("solve", stored("plane.yaml"), "--no-report", "--set", "mesh.circles={}", "--set",
                 "boundaries.7={type: wall, velocity: ['if(y > 0, -y, 0)', 'if(y > 0, x, 0)']}",
                 "--set", "exact={velocity: [t, 0]}", "--set", "probes={east: [4, 0]}", "--set",
                 "profiles={west: {from: [-4, 0], to: [-3, 0]}}");
  const run_view run = run_with_id(results, "plane");
  const curve_shape curve = curve_in(&run, "7");
  ck_assert(curve.is_polygon && curve.pieces > 6 && curve.round.radius == 4);
  ck_assert(run.has_unsteady_exact);
  const singularity s = view_singularity(&pool, json_array_get(run.singularities, 0));
  ck_assert(s.kind == JUMP && fabs(s.at[0]) > 3 && s.probes.count == 1 && s.profiles.count == 1);
  ck_assert_str_eq(s.boundaries[1], "7");
}

/* On the coarsest meshes, where the claims fail but the entries are all there. */
START_TEST(study_of_the_paper) {
  const json_t *results =
      RESULTS_OF("run", "kovasznay", "--quick", "--no-report", "--set", "mesh.refine=1");
  const check_view check = check_with_id(results, "kovasznay/mu-0.00025/pressure-l2/12288");
  ck_assert(check.has_band && 0 < check.band[0] && check.band[0] < check.band[1]);
  ck_assert(check.verdict == VERDICT_FAIL && starts_with(check.note, "Outside") && *check.basis);
  ck_assert(has_entries(checks_with_verdict(results, VERDICT_SKIPPED)));

  const study_view study = first_study(results);
  ck_assert(starts_with(string_of(json_array_get(study.left_out, 0)), "kovasznay/"));
  const table_view table = view_table(json_array_get(study.tables, 0));
  ck_assert(*table.caption && column_of(&table, 1).notation == SCIENTIFIC);
  ck_assert_str_eq(column_of(&table, 1).group, "Pressure L2 error");

  const figure_view plot = figure_with_id(results, "kovasznay/pressure-l2");
  ck_assert(plot.axes[0].scale == LOGARITHMIC && plot.axes[1].scale == LOGARITHMIC);
  const slope_view slope = view_slope(json_array_get(plot.slopes, 0));
  ck_assert_str_eq(slope.label, "order 2");
  ck_assert(slope.exponent == -1);

  const comparison_view row =
      view_comparison(json_array_get(top_level(results, TOP_COMPARISONS), 0));
  ck_assert_str_eq(row.study, "kovasznay");
  ck_assert(starts_with(row.measure, "Pressure") && row.weak > 0 && row.strong > row.weak);
}

START_TEST(expected_blow_up_and_a_window) {
  const json_t *results = RESULTS_OF("run", "step", "--no-report", "--set", "mesh.refine=0",
                                     "--set", "solver.max_iterations=1");
  const run_view run = run_with_id(results, "step/do-nothing");
  ck_assert_str_eq(run.expected_status, "blow-up");
  ck_assert(run.status == RUN_ITERATION_LIMIT && !run_ended_as_expected(&run));
  int windows = 0;
  const study_view study = first_study(results);
  FOR_FIGURES(figure, &study)
    windows += figure.flow.window[0] == 11 && figure.flow.window[3] == 2;
  ck_assert_int_gt(windows, 0);
}

/* The force is not finite at one step, which the trials before the solve do not reach. */
START_TEST(run_that_is_refused_on_the_way) {
  const json_t *results =
      RESULTS_OF("solve", stored("plane.yaml"), "--no-report", "--set",
                 "force=[0, sqrt(abs(t - 0.15) - 1e-4)]", "--set", "time.step=0.3/38");
  const run_view run = run_with_id(results, "plane");
  ck_assert(run.status == RUN_BAD_INPUT && strstr(run.message, "force"));
}

START_TEST(builtin_check_that_fails) {
  const json_t *results = RESULTS_OF("check", "cavity", "--set", "method.gamma=50");
  FOR_RUNS(run, all_runs(results))
    ck_assert(run.jacobian_miss >= 0);
  ck_assert(has_entries(checks_with_verdict(results, VERDICT_FAIL)));
  FOR_CHECKS(check, all_checks(results))
    ck_assert_int_eq(strstr(check.repeat, "check cavity") != NULL, check.verdict == VERDICT_FAIL);
}

START_TEST(updates_of_a_baseline) {
  const char *old = "format: 1\ncases:\n  plane:\n    t: {value: 9, within: 2, allow: 1%}\n"
                    "    newton.iterations: {value: 1, below: 4}\n";
  ck_assert(save_file(folder, &(file_content){"baseline.yaml", old, strlen(old)}, &(failure){0}));
  for (const char *const *name = (const char *[]){"plane.yaml", "annulus.msh", NULL}; *name;
       name++) {
    file_content content;
    ck_assert(read_file(&pool, NULL, stored(*name), 1 << 20, (place){0}, &content, &(failure){0}));
    content.path = *name;
    ck_assert(save_file(folder, &content, &(failure){0}));
  }
  const json_t *results =
      RESULTS_OF("check", "plane.yaml", "--baseline", "baseline.yaml", "--update");
  baseline_view time = view_baseline_entry(NULL), count = time;
  FOR_UPDATES(update, top_level(results, TOP_UPDATES)) {
    ck_assert_str_eq(update.run, "plane");
    ck_assert(update.name && update.new);
    if (update.old)
      *(strcmp(update.name, "t") == 0 ? &time : &count) = view_baseline_entry(update.old);
  }
  ck_assert(!time.is_count && time.value == 9 && time.within == 2);
  ck_assert_pstr_eq(time.allow, "1%");
  ck_assert(count.is_count && count.value == 1 && count.below == 4 && !count.allow);
}

START_TEST(shard_and_its_solves) {
  const json_t *results =
      RESULTS_OF("converge", stored("plane.yaml"), "--shard", "2/3", "--set", "method.gamma=50");
  const shard_view own = view_shard(top_level(results, TOP_SHARD));
  ck_assert(own.is_valid && own.index == 2 && own.count == 3);
  ck_assert_str_eq(own.command, "converge");
  ck_assert_ptr_nonnull(strstr(own.settings, "method.gamma=50"));
  ck_assert_uint_eq(json_array_size(own.solves), 3);
  FOR_SHARD_SOLVES(solve, &own)
    ck_assert_int_eq(run_with_id(results, solve.id).json != NULL, solve.shard == 2);
  ck_assert_uint_eq(top_level_count(results, TOP_RUNS), 1);
}

START_TEST(items_of_a_diff) {
  const json_t *old = stored_results();
  const json_t *new =
      RESULTS_OF("solve", stored("plane.yaml"), "--no-report", "--set", "time.end=0.2");
  const json_t *changes = until_tear_down(changes_between(old, new));
  for (diff_list list = 0; list < DIFF_LISTS; list++)
    ck_assert_int_gt(change_count(changes, list), 0);
  const change_view setting = change_in(changes, DIFF_SETTINGS, 0);
  ck_assert_str_eq(setting.id, "plane");
  ck_assert_str_eq(setting.name, "time.end");
  ck_assert(number_of(setting.old) == 0.3 && number_of(setting.new) == 0.2);
  ck_assert(change_in(changes, DIFF_ITERATIONS, 0).change < 0);
  ck_assert_int_eq(unmoved_count(changes) + change_count(changes, DIFF_VALUES), 65);
}

/* ---- What is missing or unknown ---- */

START_TEST(solver_statuses_are_all_known) {
  const run_status statuses[] = {[WF_CONVERGED] = RUN_CONVERGED,
                                 [WF_STALLED] = RUN_STALLED,
                                 [WF_SINGULAR] = RUN_SINGULAR,
                                 [WF_OVERFLOW] = RUN_OVERFLOW,
                                 [WF_ITERATION_LIMIT] = RUN_ITERATION_LIMIT,
                                 [WF_BLOW_UP] = RUN_BLOW_UP};
  for (int k = 0; k < LENGTH(statuses); k++) {
    const json_t *run = until_tear_down(json_pack("{ss}", "status", wf_status_name(k)));
    ck_assert_int_eq(view_run(run).status, statuses[k]);
  }
}

START_TEST(what_is_missing_or_unknown_cannot_pass) {
  const json_t *results = until_tear_down(
      json_pack("{s[{ss} i] s[{ss} n]}", "runs", "status", "done", 7, "checks", "verdict", "fine"));
  const tally t = results_tally(results, NULL);
  ck_assert(t.runs == 2 && t.unconverged == 2 && t.pass == 0 && t.fail == 2);
  const run_view none = run_with_id(stored_results(), "no such run");
  ck_assert(!none.json && !*none.id && isnan(none.cells) && !run_ended_as_expected(&none));
  const run_view run = run_with_id(stored_results(), "plane");
  ck_assert(isnan(value_in(&run, "enrgy")) && isnan(scale_in(&run, "enrgy")));
  ck_assert(!history_in(&run, "enrgy") && !profile_in(&run, "enrgy"));
}

void add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, set_up, tear_down);
  tcase_add_test(tests, stored_run_in_time);
  tcase_add_test(tests, stored_settings);
  tcase_add_test(tests, stored_run_in_three_dimensions);
  tcase_add_test(tests, stored_checks);
  tcase_add_test(tests, lists_select_their_entries);
  tcase_add_test(tests, stored_study_and_table);
  tcase_add_test(tests, stored_figures);
  tcase_add_test(tests, stored_provenance);
  tcase_add_test(tests, variants_and_their_difference);
  tcase_add_test(tests, convergence_of_a_value_and_of_an_error);
  tcase_add_test(tests, curves_and_singularities);
  tcase_add_test(tests, study_of_the_paper);
  tcase_add_test(tests, expected_blow_up_and_a_window);
  tcase_add_test(tests, run_that_is_refused_on_the_way);
  tcase_add_test(tests, builtin_check_that_fails);
  tcase_add_test(tests, updates_of_a_baseline);
  tcase_add_test(tests, shard_and_its_solves);
  tcase_add_test(tests, items_of_a_diff);
  tcase_add_test(tests, solver_statuses_are_all_known);
  tcase_add_test(tests, what_is_missing_or_unknown_cannot_pass);
}
