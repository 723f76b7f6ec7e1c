#include "verify/results/study_record.h"

#include <math.h>
#include <string.h>

ledger ledger_open(json_t *results, const char *name, const char *title, const char *problem) {
  ledger l = {.results = results};
  l.study = append_to(results, "studies",
                      json_pack("{so so so s[] s[] s[]}", "id", json_of_text(name), "title",
                                json_of_text(title), "problem", json_of_text(problem), "left_out",
                                "tables", "figures"));
  l.name = text_at(l.study, "id");
  return l;
}

ledger ledger_reopen(json_t *results, const char *name) {
  ledger l = {.results = results};
  l.study = find_by(json_object_get(results, "studies"), "id", id_within(&l.pool, name, ""));
  l.name = text_at(l.study, "id");
  return l;
}

void ledger_release(ledger *l) { arena_release(&l->pool); }

const char *id_within(arena *pool, const char *study, const char *name) {
  return make_printable(arena_format(pool, "%s%s%s", study, *name ? "/" : "", name));
}

const char *ledger_id(ledger *l, const char *name) { return id_within(&l->pool, l->name, name); }

const char *name_under(ledger *l, const char *run, const char *name) {
  return TEXT(l, "%s%s%s", run, *run ? "/" : "", name);
}

const char *ledger_name_of(const ledger *l, const json_t *run) {
  const char *rest = text_at(run, "id");
  rest += strnlen(rest, strlen(l->name));
  return rest + (*rest == '/');
}

void ledger_find(ledger *l, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append_to(l->study, "findings", json_of_text(arena_vformat(&l->pool, format, arguments)));
  va_end(arguments);
}

void ledger_leave_out(ledger *l, const char *run) {
  append_to(l->study, "left_out", json_string(ledger_id(l, run)));
}

static bool is_left_out(ledger *l, const char *run) {
  const char *id = ledger_id(l, run);
  FOR_ITEMS(other, json_object_get(l->study, "left_out"))
    if (strcmp(string_of(other), id) == 0)
      return true;
  return false;
}

const char *ledger_finest(ledger *l, const char *series_name, int last_refine) {
  while (is_left_out(l, run_name(&l->pool, series_name, last_refine)))
    last_refine--;
  return run_name(&l->pool, series_name, last_refine);
}

const json_t *ledger_run(ledger *l, const char *run) {
  return find_by(json_object_get(l->results, "runs"), "id", ledger_id(l, run));
}

bool is_output(ledger *l, const json_t *run, const char *value) {
  return json_object_get(json_object_get(run, "settings"), TEXT(l, "outputs.%s", value)) != NULL;
}

double ledger_value(ledger *l, const char *run, const char *value) {
  return number_at(json_object_get(ledger_run(l, run), "values"), value);
}

double ledger_scale(ledger *l, const char *run, const char *value) {
  return number_at(json_object_get(ledger_run(l, run), "scales"), value);
}

bool claim_holds(const claim *c) {
  if (c->relation == WITHIN)
    return fabs(c->measured - c->expected) <= c->tolerance;
  return c->relation == BELOW ? c->measured < c->expected : c->measured > c->expected;
}

typedef struct {
  const char *verdict, *note;
} ruling;

static ruling rule_on(ledger *l, const claim *c) {
  const disagreement *d = &c->differs;
  if (c->needs && is_left_out(l, c->needs))
    return (ruling){"skipped", "Needs a solve that --quick leaves out."};
  if (!isfinite(c->measured) || !isfinite(c->expected))
    return (ruling){"fail", c->if_missing ? c->if_missing : "A value is missing or not finite."};
  if (!d->reason)
    return (ruling){claim_holds(c) ? "pass" : "fail", ""};
  if (c->measured >= d->low && c->measured <= d->high)
    return (ruling){"differs", d->reason};
  return (ruling){"fail", TEXT(l, "Outside %g to %g, the band of this known difference. %s", d->low,
                               d->high, d->reason)};
}

void ledger_judge(ledger *l, claim c) {
  static const char *const relations[] = {
      [WITHIN] = "within", [BELOW] = "below", [ABOVE] = "above"};
  static const char *const kinds[] = {
      [PAPER] = "paper",          [EXPECTATION] = "expect", [SOLVE] = "solve",
      [IDENTITY] = "identity",    [ORDER] = "order",        [BASELINE] = "baseline",
      [ITERATIONS] = "iterations"};
  const ruling r = rule_on(l, &c);
  const bool skipped = strcmp(r.verdict, "skipped") == 0;
  json_t *check =
      append_to(l->results, "checks",
                json_pack("{ss ss so so ss so so so ss so so}", "id", ledger_id(l, c.name), "study",
                          l->name, "claim", json_of_text(c.text), "source", json_of_text(c.source),
                          "relation", relations[c.relation], "expected", json_of_number(c.expected),
                          "measured", json_of_number(skipped ? NAN : c.measured), "tolerance",
                          json_of_number(c.tolerance), "verdict", r.verdict, "note",
                          json_of_text(r.note), "basis", json_of_text(c.basis)));
  json_object_set_new(check, "kind", json_string(kinds[c.kind]));
  if (c.needs)
    json_object_set_new(check, "run", json_string(ledger_id(l, c.needs)));
  if (c.differs.reason)
    json_object_set_new(
        check, "band",
        json_pack("[oo]", json_of_number(c.differs.low), json_of_number(c.differs.high)));
}

void ledger_judge_all(ledger *l, const claim claims[], int count) {
  for (int k = 0; k < count; k++)
    ledger_judge(l, claims[k]);
}

const char *run_name(arena *pool, const char *series_name, int refine) {
  return arena_format(pool, "%s/refine-%d", series_name, refine);
}

series ledger_series(ledger *l, const char *name, int first_refine, int last_refine,
                     const char *quantity) {
  series s = {.name = name, .quantity = quantity};
  for (int refine = first_refine; refine <= last_refine && s.levels < MAX_LEVELS; refine++) {
    const char *run = run_name(&l->pool, name, refine);
    if (is_left_out(l, run))
      break;
    s.cells[s.levels] = number_at(ledger_run(l, run), "cells");
    s.h[s.levels] = pow(s.cells[s.levels], -1.0 / dimension_of(ledger_run(l, run)));
    s.values[s.levels++] = ledger_value(l, run, quantity);
  }
  for (int level = s.levels; level < MAX_LEVELS; level++)
    s.cells[level] = s.h[level] = s.values[level] = NAN;
  return s;
}

void ledger_record_convergence(ledger *l, const series *s, convergence c) {
  append_to(l->results, "convergence",
            json_pack("{ss ss so si so so so so ss}", "study", l->name, "series",
                      ledger_id(l, s->name), "quantity", json_of_text(s->quantity), "levels",
                      s->levels, "order", json_of_number(c.order), "fitted_order",
                      json_of_number(c.fitted_order), "extrapolated",
                      json_of_number(c.extrapolated), "gci", json_of_number(c.gci), "behaviour",
                      behaviour_name(c.behaviour)));
}
