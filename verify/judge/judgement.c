#include "verify/judge/judgement.h"

#include "verify/judge/file_limits.h"
#include "verify/judge/nodal_errors.h"
#include "verify/judge/objections.h"
#include "verify/judge/profile_limits.h"
#include "verify/judge/solver_values.h"
#include "verify/study/expect.h"

/* ---- The files ---- */

static const char *run_of(study_record *record, const file_series *files, const file_reading *r) {
  return TEXT(record, "file-%d", (int)(r - files->readings) + 1);
}

/* A steady solver may write its count of iterations as the time. */
static double shown_time(const flow_case *c, const file_reading *r) {
  return is_unsteady_flow(c) ? r->time : NAN;
}

static void add_runs(study_record *record, const char *case_file, const file_series *files) {
  file_facts *facts = arena_allocate(&record->pool, files->count, sizeof *facts);
  for (const file_reading *r = files->readings; r < files->readings + files->count; r++) {
    json_t *profiles = json_object();
    for (const profile *p = r->profiles; p && p < r->profiles + r->profile_count; p++)
      json_object_set_new(profiles, p->origin->name, profile_describe(p));
    json_t *read = describe_file(
        (file_summary){r->file.path, r->file.dim, shown_time(files->c, r), &r->values, profiles});
    const run_plan run = {id_in_study(record, run_of(record, files, r)), record->name, case_file,
                          settings_of(files->c->root), r->file.cells};
    top_level_append(record->results, TOP_RUNS, describe_run(run, read, &(failure){0}));
    json_decref(read);
    facts[r - files->readings] = r->file;
    facts[r - files->readings].time = shown_time(files->c, r);
  }
  tabulate_files(record, files->count, facts);
}

/* ---- Quantities ---- */

static bool has_expected_order(const study_record *record, const char *name) {
  FOR_EXPECTED_ORDERS(expected, record)
    if (strcmp(expected.quantity, name) == 0)
      return true;
  return false;
}

static quantity_role role_of(const flow_case *c, const char *name) {
  if (node_child(node_child(c->root, "outputs"), name))
    return AN_OUTPUT;
  if (starts_with(name, "error."))
    return AN_ERROR;
  if (starts_with(name, "probe."))
    return c->exact.field ? A_VALUE : AN_OUTPUT;
  if (ends_with(name, ".variation"))
    return A_DETAIL;
  return c->exact.field || node_child(c->root, "probes") ? A_VALUE : AN_OUTPUT;
}

static void add_quantities(study_record *record, const flow_case *c, file_levels *l) {
  const name_list *values = &finest_reading(l)->values;
  const char *objection = objection_to_files(record, c, l);
  if (objection)
    add_finding(record, "%s", objection);
  for (int k = 0; k < values->count; k++) {
    const char *name = values->names[k];
    const flow_part part = part_of_error(name);
    const bool is_nodal = strcmp(name, nodal_error_names[part]) == 0,
               is_asked = has_expected_order(record, name);
    if (is_nodal && !is_asked && !is_nodal_error_told(l, part))
      continue;
    quantity q = quantity_on(l, name, role_of(c, name));
    q.is_only_tabulated = !is_asked && (is_nodal || strcmp(name, divergence_name) == 0);
    q.objection = objection ? objection : objection_to_error(record, l, &q);
    apply_nodal_trend(record, l, &q);
    q.caveat = caveat_on(record, l, &q);
    refinement_add(record, &l->series, q);
  }
}

/* ---- Findings and verdicts ---- */

static void find_reach(study_record *record, const file_reading *r) {
  const double share = value_of_reading(r, "error.velocity_l2") / r->errors.reference.velocity_l2;
  if (isfinite(share))
    add_finding(
        record,
        "In %s the velocity's error is %.2g of the flow's own norm, and is largest near %s. "
        "A fault whose effect is not well above that may pass unseen.",
        r->file.path, share, write_point(r->file.dim, r->maps.velocity.worst.at).text);
}

/* A complete case may speak of forces and fluxes, which need its boundaries. */
static void judge_case(study_record *record, const file_series *files, const file_reading *finest) {
  name_list passed_over = {0};
  FOR_CHILDREN(output, node_child(files->c->root, "outputs"))
    if (needs_solve(files->c, &finest->passed_over, output->name))
      name_list_add(&record->pool, &passed_over, output->path, 0);
  FOR_CHILDREN(expect, node_child(files->c->root, "expect"))
    if (!needs_solve(files->c, &finest->passed_over, expect->name))
      judge_expectation(record, run_of(record, files, finest), expect);
    else
      name_list_add(&record->pool, &passed_over, expect->path, 0);
  if (passed_over.count > 0)
    add_finding(record,
                "Passed over, since only errors, probes and profiles are measured in a file: %s.",
                name_list_in_words(&record->pool, &passed_over, 12));
}

static void explain_values(study_record *record, const flow_case *c, const file_levels *l) {
  const file_facts *file = &finest_reading(l)->file;
  const bool has_samples = node_child(c->root, "probes") || node_child(c->root, "profiles");
  if ((c->exact_pressure || has_samples) && !file->pressure.name)
    add_finding(
        record,
        "No pressure was read, so only the velocity is judged. --pressure names its array.");
  if (has_samples && l->series.levels >= 3)
    add_finding(
        record,
        "The error bars cover only what the files refine, which is the %s. They leave out any "
        "fault of the solver, and what its iterations leave.%s",
        l->direction == IN_TIME ? "time step" : "mesh",
        file->pressure.name ? " A pressure at a point has the level that its file gives it." : "");
}

static void describe(study_record *record, const flow_case *c, const file_series *files) {
  const node *title = node_child(c->root, "title");
  if (title)
    set_study_title(record, title->text);
  set_study_problem(
      record,
      TEXT(record, "Another solver's flow in %d file%s, %s.%s", files->count,
           files->count == 1 ? "" : "s",
           c->exact.field ? "against the case's exact one" : "at the case's probes and profiles",
           wf_is_axisymmetric(&c->problem) ? " The norms are those of the whole body of revolution."
                                           : ""));
  for (int k = 0; k < c->warning_count; k++)
    add_finding(record, "Warning: %s", c->warnings[k]);
}

void judge_files(study_record *record, const char *case_file, const file_series *files) {
  const flow_case *c = files->c;
  describe(record, c, files);
  add_runs(record, case_file, files);
  file_levels levels = find_levels(record, files);
  const file_reading *finest = finest_reading(&levels);
  add_quantities(record, c, &levels);
  refinement_report(record, &levels.series);
  FOR_QUANTITIES(q, &levels.series)
    warn_of_changing_order(record, &levels, q);
  find_reach(record, finest);
  explain_nodes(record, &levels);
  explain_limits(record, c, &levels);
  explain_values(record, c, &levels);
  judge_case(record, files, finest);
  picture_errors(record, &finest->maps, ERROR_SIZE, finest->file.path);
  report_profiles(record, &levels);
}
