#include "verify/results/study_record.h"

#include <math.h>
#include <string.h>

study_record study_record_open(json_t *results, const char *name, const char *title,
                               const char *problem) {
  study_record record = {.results = results};
  record.study = append_to(results, "studies",
                           json_pack("{so so so s[] s[] s[]}", "id", json_of_text(name), "title",
                                     json_of_text(title), "problem", json_of_text(problem),
                                     "left_out", "tables", "figures"));
  record.name = text_at(record.study, "id");
  return record;
}

study_record study_record_reopen(json_t *results, const char *name) {
  study_record record = {.results = results};
  record.study =
      find_by(json_object_get(results, "studies"), "id", id_within(&record.pool, name, ""));
  record.name = text_at(record.study, "id");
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

const char *name_of_run(const study_record *record, const json_t *run) {
  const char *rest = text_at(run, "id");
  rest += strnlen(rest, strlen(record->name));
  return rest + (*rest == '/');
}

void add_finding(study_record *record, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append_to(record->study, "findings",
            json_of_text(arena_vformat(&record->pool, format, arguments)));
  va_end(arguments);
}

void mark_left_out(study_record *record, const char *run) {
  append_to(record->study, "left_out", json_string(id_in_study(record, run)));
}

static bool is_left_out(study_record *record, const char *run) {
  const char *id = id_in_study(record, run);
  FOR_ITEMS(other, json_object_get(record->study, "left_out"))
    if (strcmp(string_of(other), id) == 0)
      return true;
  return false;
}

const char *finest_solved_run(study_record *record, const char *series_name, int last_refine) {
  while (is_left_out(record, run_name(&record->pool, series_name, last_refine)))
    last_refine--;
  return run_name(&record->pool, series_name, last_refine);
}

const json_t *run_named(study_record *record, const char *run) {
  return find_by(json_object_get(record->results, "runs"), "id", id_in_study(record, run));
}

bool is_output(study_record *record, const json_t *run, const char *value) {
  return json_object_get(json_object_get(run, "settings"), TEXT(record, "outputs.%s", value)) !=
         NULL;
}

double run_value(study_record *record, const char *run, const char *value) {
  return number_at(json_object_get(run_named(record, run), "values"), value);
}

double run_scale(study_record *record, const char *run, const char *value) {
  return number_at(json_object_get(run_named(record, run), "scales"), value);
}

bool claim_holds(const claim *c) {
  if (c->relation == WITHIN)
    return fabs(c->measured - c->expected) <= c->tolerance;
  return c->relation == BELOW ? c->measured < c->expected : c->measured > c->expected;
}

typedef struct {
  const char *verdict, *note;
} ruling;

static ruling rule_on(study_record *record, const claim *c) {
  const disagreement *d = &c->differs;
  if (c->needs && is_left_out(record, c->needs))
    return (ruling){"skipped", "Needs a solve that --quick leaves out."};
  if (!isfinite(c->measured) || !isfinite(c->expected))
    return (ruling){"fail", c->if_missing ? c->if_missing : "A value is missing or not finite."};
  if (!d->reason)
    return (ruling){claim_holds(c) ? "pass" : "fail", ""};
  if (c->measured >= d->low && c->measured <= d->high)
    return (ruling){"differs", d->reason};
  return (ruling){"fail", TEXT(record, "Outside %g to %g, the band of this known difference. %s",
                               d->low, d->high, d->reason)};
}

void judge_claim(study_record *record, claim c) {
  static const char *const relations[] = {
      [WITHIN] = "within", [BELOW] = "below", [ABOVE] = "above"};
  static const char *const kinds[] = {
      [PAPER] = "paper",          [EXPECTATION] = "expect", [SOLVE] = "solve",
      [IDENTITY] = "identity",    [ORDER] = "order",        [BASELINE] = "baseline",
      [ITERATIONS] = "iterations"};
  const ruling r = rule_on(record, &c);
  const bool skipped = strcmp(r.verdict, "skipped") == 0;
  json_t *check = append_to(
      record->results, "checks",
      json_pack("{ss ss so so ss so so so ss so so}", "id", id_in_study(record, c.name), "study",
                record->name, "claim", json_of_text(c.text), "source", json_of_text(c.source),
                "relation", relations[c.relation], "expected", json_of_number(c.expected),
                "measured", json_of_number(skipped ? NAN : c.measured), "tolerance",
                json_of_number(c.tolerance), "verdict", r.verdict, "note", json_of_text(r.note),
                "basis", json_of_text(c.basis)));
  json_object_set_new(check, "kind", json_string(kinds[c.kind]));
  if (c.needs)
    json_object_set_new(check, "run", json_string(id_in_study(record, c.needs)));
  if (c.differs.reason)
    json_object_set_new(
        check, "band",
        json_pack("[oo]", json_of_number(c.differs.low), json_of_number(c.differs.high)));
}

void judge_claims(study_record *record, const claim claims[], int count) {
  for (int k = 0; k < count; k++)
    judge_claim(record, claims[k]);
}

const char *run_name(arena *pool, const char *series_name, int refine) {
  return arena_format(pool, "%s/refine-%d", series_name, refine);
}

series series_of_runs(study_record *record, const char *name, int first_refine, int last_refine,
                      const char *quantity) {
  series s = {.name = name, .quantity = quantity};
  for (int refine = first_refine; refine <= last_refine && s.levels < MAX_LEVELS; refine++) {
    const char *run = run_name(&record->pool, name, refine);
    if (is_left_out(record, run))
      break;
    s.cells[s.levels] = number_at(run_named(record, run), "cells");
    s.h[s.levels] = pow(s.cells[s.levels], -1.0 / dimension_of(run_named(record, run)));
    s.values[s.levels++] = run_value(record, run, quantity);
  }
  for (int level = s.levels; level < MAX_LEVELS; level++)
    s.cells[level] = s.h[level] = s.values[level] = NAN;
  return s;
}

void record_convergence(study_record *record, const series *s, convergence c) {
  append_to(record->results, "convergence",
            json_pack("{ss ss so si so so so so ss}", "study", record->name, "series",
                      id_in_study(record, s->name), "quantity", json_of_text(s->quantity), "levels",
                      s->levels, "order", json_of_number(c.order), "fitted_order",
                      json_of_number(c.fitted_order), "extrapolated",
                      json_of_number(c.extrapolated), "gci", json_of_number(c.gci), "behaviour",
                      behaviour_name(c.behaviour)));
}
