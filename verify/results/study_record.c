#include "verify/results/study_record.h"

#include "verify/base/json_keys.h"

#include <math.h>
#include <string.h>

study_view view_study(const json_t *entry) {
  return (study_view){.json = entry,
                      .id = id_of(entry),
                      .title = text_at(entry, "title"),
                      .problem = text_at(entry, "problem"),
                      .left_out = json_object_get(entry, "left_out"),
                      .findings = json_object_get(entry, "findings"),
                      .tables = json_object_get(entry, "tables"),
                      .figures = json_object_get(entry, "figures"),
                      .expected_orders = json_object_get(entry, "expected_orders"),
                      .departures = json_object_get(entry, "departures"),
                      .differences = json_object_get(entry, "differences"),
                      .overrides = json_object_get(entry, "overrides"),
                      .varied = json_object_get(entry, "varied"),
                      .leads = json_is_true(json_object_get(entry, "leads"))};
}

departure_view view_departure(const json_t *entry) {
  return (departure_view){.json = entry,
                          .subject = text_at(entry, "subject"),
                          .text = text_at(entry, "text"),
                          .consequence = text_at(entry, "consequence"),
                          .keys = json_object_get(entry, "keys")};
}

void copy_unjudged_study(json_t *results, const study_view *other) {
  study_record record = study_record_open(results, other->id, other->title, other->problem);
  FOR_ITEMS(id, other->left_out)
    append_to(record.study, "left_out", json_of_text(string_of(id)));
  FOR_ITEMS(expected, other->expected_orders)
    append_to(record.study, "expected_orders", json_deep_copy(expected));
  FOR_ITEMS(assignment, other->overrides)
    mark_override(&record, string_of(assignment));
  study_record_release(&record);
}

study_record study_record_open(json_t *results, const char *name, const char *title,
                               const char *problem) {
  study_record record = {.results = results};
  record.study = top_level_append(
      results, TOP_STUDIES,
      json_pack("{so so so s[] s[] s[]}", "id", json_of_text(name), "title", json_of_text(title),
                "problem", json_of_text(problem), "left_out", "tables", "figures"));
  record.name = id_of(record.study);
  return record;
}

study_record study_record_reopen(json_t *results, const char *name) {
  study_record record = {.results = results};
  record.study = top_level_find(results, TOP_STUDIES, id_within(&record.pool, name, ""));
  record.name = id_of(record.study);
  return record;
}

void study_record_release(study_record *record) { arena_release(&record->pool); }

const char *id_within(arena *pool, const char *study, const char *name) {
  return make_printable(arena_format(pool, "%s%s%s", study, *name ? "/" : "", name));
}

const char *id_in_study(study_record *record, const char *name) {
  return id_within(&record->pool, record->name, name);
}

const char *name_under(study_record *record, const char *run, const char *name) {
  return TEXT(record, "%s%s%s", run, *run ? "/" : "", name);
}

const char *name_of_run(const study_record *record, const run_view *run) {
  const char *rest = run->id;
  rest += strnlen(rest, strlen(record->name));
  return rest + (*rest == '/');
}

void set_study_title(study_record *record, const char *title) {
  json_object_set_new(record->study, "title", json_of_text(title));
}

void set_study_problem(study_record *record, const char *problem) {
  json_object_set_new(record->study, "problem", json_of_text(problem));
}

json_t *add_table_entry(study_record *record, json_t *table) {
  return append_to(record->study, "tables", table);
}

json_t *add_figure_entry(study_record *record, json_t *figure) {
  return append_to(record->study, "figures", figure);
}

void add_finding(study_record *record, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  json_t *finding = json_of_text(arena_vformat(&record->pool, format, arguments));
  va_end(arguments);
  bool is_new = true;
  FOR_ITEMS(earlier, view_study(record->study).findings)
    is_new &= !json_equal(earlier, finding);
  if (is_new)
    append_to(record->study, "findings", finding);
  else
    json_decref(finding);
}

void add_difference(study_record *record, const char *name, const char *format, ...) {
  const json_t *check = top_level_find(record->results, TOP_CHECKS, id_in_study(record, name));
  if (view_check(check).verdict != VERDICT_DIFFERS)
    return;
  va_list arguments;
  va_start(arguments, format);
  append_to(record->study, "differences",
            json_of_text(arena_vformat(&record->pool, format, arguments)));
  va_end(arguments);
}

void add_departure(study_record *record, departure d) {
  append_to(record->study, "departures",
            json_pack("{so so so so*}", "subject", json_of_text(d.subject), "text",
                      json_of_text(d.text), "consequence",
                      json_of_text(isnan(d.evidence) ? NULL : d.consequence), "keys",
                      d.keys ? json_of_words(d.keys) : NULL));
}

void mark_varied(study_record *record, const char *keys) {
  json_object_set_new(record->study, "varied", json_of_words(keys));
}

void mark_leading(study_record *record) {
  json_object_set_new(record->study, "leads", json_true());
}

void mark_override(study_record *record, const char *assignment) {
  append_to(record->study, "overrides", json_of_text(assignment));
}

void mark_left_out(study_record *record, const char *run) {
  append_to(record->study, "left_out", json_string(id_in_study(record, run)));
}

static bool is_left_out(study_record *record, const char *run) {
  const char *id = id_in_study(record, run);
  FOR_ITEMS(other, view_study(record->study).left_out)
    if (strcmp(string_of(other), id) == 0)
      return true;
  return false;
}

const char *finest_solved_run(study_record *record, const char *series_name, int last_refine) {
  while (is_left_out(record, run_name(&record->pool, series_name, last_refine)))
    last_refine--;
  return run_name(&record->pool, series_name, last_refine);
}

run_view run_named(study_record *record, const char *run) {
  return run_with_id(record->results, id_in_study(record, run));
}

double run_value(study_record *record, const char *run, const char *value) {
  const run_view entry = run_named(record, run);
  return value_in(&entry, value);
}

double run_scale(study_record *record, const char *run, const char *value) {
  const run_view entry = run_named(record, run);
  return scale_in(&entry, value);
}

bool claim_holds(const claim *c) {
  if (c->relation == WITHIN)
    return fabs(c->measured - c->expected) <= c->tolerance;
  return c->relation == BELOW ? c->measured < c->expected : c->measured > c->expected;
}

typedef struct {
  verdict verdict;
  const char *note;
} judgement;

static judgement judgement_of(study_record *record, const claim *c) {
  const disagreement *d = &c->differs;
  if (c->needs && is_left_out(record, c->needs))
    return (judgement){VERDICT_SKIPPED, "Needs a solve that --quick leaves out."};
  if (!isfinite(c->measured) || !isfinite(c->expected))
    return (judgement){VERDICT_FAIL,
                       c->if_missing ? c->if_missing : "A value is missing or not finite."};
  if (!d->reason)
    return (judgement){claim_holds(c) ? VERDICT_PASS : VERDICT_FAIL, ""};
  if (c->measured >= d->low && c->measured <= d->high)
    return (judgement){VERDICT_DIFFERS, d->reason};
  return (judgement){VERDICT_FAIL,
                     TEXT(record, "Outside %g to %g, the band of this known difference. %s", d->low,
                          d->high, d->reason)};
}

void judge_claim(study_record *record, claim c) {
  const judgement found = judgement_of(record, &c);
  const check_view check = {.id = id_in_study(record, c.name),
                            .study = record->name,
                            .run = c.needs ? id_in_study(record, c.needs) : NULL,
                            .claim = c.text,
                            .source = c.source,
                            .basis = c.basis,
                            .note = found.note,
                            .expected = c.expected,
                            .measured = found.verdict == VERDICT_SKIPPED ? NAN : c.measured,
                            .tolerance = c.tolerance,
                            .band = {c.differs.low, c.differs.high},
                            .has_band = c.differs.reason != NULL,
                            .relation = c.relation,
                            .kind = c.kind,
                            .verdict = found.verdict};
  top_level_append(record->results, TOP_CHECKS, describe_check(&check));
}

void judge_claims(study_record *record, const claim claims[], int count) {
  for (int k = 0; k < count; k++)
    judge_claim(record, claims[k]);
}

const char *run_name(arena *pool, const char *series_name, int refine) {
  return arena_format(pool, "%s/refine-%d", series_name, refine);
}

void set_level(series *s, int level, const run_view *run, refined_in direction) {
  const bool in_time = direction == IN_TIME;
  s->cells[level] = in_time ? run->time_step : run->cells;
  s->h[level] = in_time ? run->time_step : pow(run->cells, -1.0 / run->dimension);
  s->values[level] = value_in(run, s->quantity);
  s->formal_order = in_time ? (run->settings.is_euler ? 1 : 2) : run->settings.degree + 1;
}

series series_of_runs(study_record *record, const char *name, int first_refine, int last_refine,
                      const char *quantity) {
  series s = {.name = name, .quantity = quantity};
  for (int refine = first_refine; refine <= last_refine && s.levels < MAX_LEVELS; refine++) {
    const char *run = run_name(&record->pool, name, refine);
    if (is_left_out(record, run))
      break;
    const run_view entry = run_named(record, run);
    set_level(&s, s.levels++, &entry, IN_SPACE);
  }
  for (int level = s.levels; level < MAX_LEVELS; level++)
    s.cells[level] = s.h[level] = s.values[level] = NAN;
  return s;
}
