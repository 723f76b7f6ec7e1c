/* What a baseline records of a run, and how a later run is judged against it. */
#include "verify/study/baseline.h"

#include "verify/study/identities.h"
#include "verify/study/moments.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* scripts/spread measures how far these stand above the differences between builds. */
static const double relative_tolerance = 1e-7, slack = 1.25, spare_iterations = 3;

static double rounded(double value, int digits) {
  char text[32];
  snprintf(text, sizeof text, "%.*e", digits - 1, value);
  return strtod(text, NULL);
}

/* Digits far below the tolerance are round-off, which would differ from one build to the next. */
static json_t *entry_for_number(double value, double size, double noise) {
  const double tolerance = fmax(relative_tolerance * size, noise);
  const double within = tolerance < DBL_MIN / DBL_EPSILON ? 0 : rounded(tolerance, 1);
  const double digits = fmin(floor(log10(fabs(value))) - floor(log10(within)) + 3, DBL_DECIMAL_DIG);
  return describe_recorded_value(digits < 1 ? 0 : rounded(value, (int)digits), within);
}

static json_t *entry_for_value(const run_view *run, const char *name) {
  const double noise = noise_of(run) * scale_in(run, name) + round_off_of_level(run, name);
  return entry_for_number(value_in(run, name), fabs(gauge_in(run, name)), noise);
}

static json_t *entry_for_count(double count, double extra) {
  return describe_recorded_count(count, ceil(slack * count + extra) + spare_iterations);
}

/* The imbalances are identities, and need no record. An oscillation rests on a choice of edges,
 * which round-off may make either way. */
static bool is_recorded(const run_view *run, const char *value) {
  return is_output(run, value) ||
         (strcmp(value, "energy.imbalance") != 0 && strcmp(value, "momentum.imbalance") != 0 &&
          !starts_with(value, "oscillation."));
}

/* The first release had none of these, so they are compared only if the baseline has them. */
static bool is_optional(const run_view *run, const char *value) {
  return is_part_of_force(run, value) ||
         (!is_output(run, value) &&
          (starts_with(value, "area.") || starts_with(value, "pressure.") ||
           starts_with(value, "moment.")));
}

/* A number of a run, with the entry that would record it. */
typedef struct {
  const char *name;
  double measured;
  json_t *entry;
  bool is_optional;
  const moment *moment; /* if it is one */
  const char *table;    /* whose digest it is, or NULL */
} reading;

typedef struct {
  int count;
  reading *readings;
} reading_list;

/* A changed table makes another case, even where no value shows it. Half of the digest is a number
 * that any reader of YAML keeps exactly. */
static void add_tables(study_record *record, const run_view *run, reading_list *s) {
  const name_list tables = table_names_in(&record->pool, run);
  for (int k = 0; k < tables.count; k++) {
    const double half = (double)(read_digest(table_digest_in(run, tables.names[k])).bits >> 32);
    *APPEND(&record->pool, s->readings, s->count) =
        (reading){TEXT(record, "tables.%s.digest", tables.names[k]), half,
                  describe_recorded_value(half, 0), .table = tables.names[k]};
  }
}

/* Another first flow makes another case, even where no value shows it. */
static void add_start(study_record *record, const run_view *run, reading_list *s) {
  const double half = (double)(read_digest(run->settings.start_digest).bits >> 32);
  if (*run->settings.start_digest)
    *APPEND(&record->pool, s->readings, s->count) =
        (reading){"initial.digest", half, describe_recorded_value(half, 0)};
}

static reading_list readings_of_run(study_record *record, const char *name_in_study) {
  const run_view run = run_named(record, name_in_study);
  reading_list s = {0};
  add_tables(record, &run, &s);
  add_start(record, &run, &s);
  FOR_NAMES(name, run.values) {
    if (is_recorded(&run, name))
      *APPEND(&record->pool, s.readings, s.count) = (reading){
          name, value_in(&run, name), entry_for_value(&run, name), is_optional(&run, name)};
  }
  const double steps = run.status == RUN_CONVERGED ? run.iterations : NAN;
  const double factors = run.status == RUN_CONVERGED ? run.factorisations : NAN;
  *APPEND(&record->pool, s.readings, s.count) =
      (reading){"newton.iterations", steps, entry_for_count(steps, 0)};
  /* Whether a step needs new factors hangs on a threshold, so any tenth may go the other way. */
  *APPEND(&record->pool, s.readings, s.count) =
      (reading){"newton.factorisations", factors, entry_for_count(factors, steps / 10)};
  const moment_list moments = moments_of_run(record, name_in_study);
  for (const moment *m = moments.items; m && m < moments.items + moments.count; m++)
    *APPEND(&record->pool, s.readings, s.count) =
        (reading){m->name, m->value, entry_for_number(m->value, m->size, m->noise), true, m};
  return s;
}

static void readings_release(reading_list *s) {
  for (int k = 0; k < s->count; k++)
    json_decref(s->readings[k].entry);
}

/* A moment has the `allow` of its value too. It may be near zero, so a percentage is one of the
 * numbers that it is made of. */
static double allowance_of(const json_t *entries, const reading *r) {
  baseline_view own = view_baseline_entry(json_object_get(entries, r->name));
  if (!r->moment)
    return baseline_allowance(&own);
  baseline_view shared = view_baseline_entry(json_object_get(entries, r->moment->of_value));
  own.value = shared.value = r->moment->size;
  return fmax(baseline_allowance(&own), baseline_allowance(&shared));
}

/* `entries` are the run's. */
static claim claim_of(const json_t *entries, const reading *r) {
  const baseline_view entry = view_baseline_entry(json_object_get(entries, r->name));
  const double value = entry.value, allowed = allowance_of(entries, r), measured = r->measured;
  if (entry.is_count)
    return (claim){.relation = BELOW,
                   .expected = fmax(entry.below, value + allowed),
                   .measured = measured,
                   .kind = ITERATIONS};
  return (claim){.relation = WITHIN,
                 .expected = value,
                 .tolerance = fmax(entry.within, allowed),
                 .measured = measured,
                 .kind = BASELINE};
}

static void judge_entry(study_record *record, const char *run, const json_t *entries,
                        const reading *r) {
  const char *name = r->name;
  claim c = claim_of(entries, r);
  c.name = name_under(record, run, TEXT(record, "baseline/%s", name));
  c.text = TEXT(record, c.kind == ITERATIONS ? "%s of %s has not grown" : "%s of %s has not moved",
                name, id_in_study(record, run));
  if (r->table)
    c.text = TEXT(record, "The table %s of %s has the rows that were recorded: their digest",
                  r->table, id_in_study(record, run));
  c.source = "baseline";
  c.needs = run;
  c.if_missing =
      json_object_get(entries, name) ? NULL : "It is not in the baseline; --update records it.";
  judge_claim(record, c);
}

static void judge_absence(study_record *record, const char *run, const char *why) {
  judge_claim(record, (claim){name_under(record, run, "baseline"),
                              TEXT(record, "%s is both solved and in the baseline",
                                   id_in_study(record, run)),
                              "baseline", .expected = NAN, .measured = NAN, .needs = run,
                              .kind = BASELINE, .if_missing = why});
}

static void judge_run(study_record *record, const char *run, const json_t *entries) {
  json_t *unmatched = json_copy((json_t *)entries);
  reading_list s = readings_of_run(record, run);
  for (const reading *r = s.readings; r < s.readings + s.count; r++) {
    if (json_object_get(entries, r->name) || !r->is_optional)
      judge_entry(record, run, entries, r);
    json_object_del(unmatched, r->name);
  }
  FOR_NAMES(name, unmatched)
    judge_entry(record, run, entries, &(reading){name, NAN});
  json_decref(unmatched);
  readings_release(&s);
}

/* The names of the study's runs that the baseline has, and the plan would not record. */
static name_list find_obsolete_runs(json_t *runs, study_record *record, const plan *p) {
  const char *prefix = TEXT(record, "%s/", record->name), *id = NULL;
  json_t *entries = NULL;
  name_list obsolete = {0};
  json_object_foreach(runs, id, entries) {
    bool is_obsolete = starts_with(id, prefix);
    for (const job *j = p->jobs; is_obsolete && j < p->jobs + p->count; j++)
      is_obsolete = !j->recorded || strcmp(id, id_in_study(record, j->name)) != 0;
    if (is_obsolete)
      name_list_add(&record->pool, &obsolete, TEXT(record, "%s", id + strlen(prefix)), 0);
  }
  return obsolete;
}

void baseline_judge(const json_t *baseline, baseline_section section, study_record *record,
                    const plan *p) {
  json_t *runs = baseline_runs(baseline, section);
  for (const job *j = p->jobs; j < p->jobs + p->count; j++) {
    const json_t *entries = json_object_get(runs, id_in_study(record, j->name));
    if (j->recorded && entries)
      judge_run(record, j->name, entries);
    else if (j->recorded && !j->is_addition)
      judge_absence(record, j->name, "The baseline has no such run; --update records it.");
  }
  const name_list obsolete = find_obsolete_runs(section == OF_STUDIES ? runs : NULL, record, p);
  for (int k = 0; k < obsolete.count; k++)
    judge_absence(record, obsolete.names[k],
                  "The baseline has this run, but the check does not; --update removes it.");
}

/* The old entry holds, and is not far looser or tighter than a new one would be. */
static bool is_still_valid(const json_t *entries, const baseline_view *old, const reading *r) {
  const claim c = claim_of(entries, r);
  const baseline_view new = view_baseline_entry(r->entry);
  return claim_holds(&c) &&
         (old->is_count ? old->value < new.below
                        : old->within <= 3 * new.within &&new.within <= 3 * old->within);
}

static void note_change(json_t *changes, const char *id, const char *name, const json_t *old,
                        const json_t *new) {
  json_array_append_new(changes, describe_update(id, name, old, new));
}

static json_t *updated_run(study_record *record, const char *run, json_t *old_entries,
                           json_t *changes) {
  json_t *entries = json_object(), *old = NULL;
  reading_list s = readings_of_run(record, run);
  for (const reading *r = s.readings; r < s.readings + s.count; r++) {
    old = json_object_get(old_entries, r->name);
    const baseline_view recorded = view_baseline_entry(old);
    const bool stays = old && is_still_valid(old_entries, &recorded, r);
    json_object_set(entries, r->name, stays ? old : r->entry);
    if (recorded.allow)
      baseline_entry_set_allow(r->entry, recorded.allow);
    if (!stays && old_entries)
      note_change(changes, id_in_study(record, run), r->name, old, r->entry);
  }
  const char *name = NULL;
  json_object_foreach(old_entries, name, old) {
    if (!json_object_get(entries, name))
      note_change(changes, id_in_study(record, run), name, old, NULL);
  }
  if (!old_entries)
    note_change(changes, id_in_study(record, run), NULL, NULL, entries);
  readings_release(&s);
  return entries;
}

void baseline_update(json_t *baseline, baseline_section section, study_record *record,
                     const plan *p, json_t *changes) {
  json_t *runs = baseline_runs(baseline, section);
  for (const job *j = p->jobs; j < p->jobs + p->count; j++) {
    const char *id = id_in_study(record, j->name);
    if (j->recorded)
      json_object_set_new(runs, id,
                          updated_run(record, j->name, json_object_get(runs, id), changes));
  }
  const name_list obsolete = find_obsolete_runs(section == OF_STUDIES ? runs : NULL, record, p);
  for (int k = 0; k < obsolete.count; k++) {
    const char *id = id_in_study(record, obsolete.names[k]);
    note_change(changes, id, NULL, json_object_get(runs, id), NULL);
    json_object_del(runs, id);
  }
}
