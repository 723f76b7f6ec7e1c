#include "cli/campaign.h"

#include "verify/expect.h"
#include "verify/field.h"
#include "verify/results.h"

typedef struct {
  arena pool;
  const arguments *a;
  int count;
  batch_item **items; /* those to solve */
  json_t *results;
  enclosures fields;
} campaign;

static bool is_left_out(const job *j, const arguments *a) {
  return j->slow && a->given[OPTION_QUICK];
}

/* Completes each job and reads its case, so that a mistake shows before the first solve. */
static bool prepare(campaign *c, assignment *work, failure *why) {
  work->items = arena_allocate(&work->plan.pool, work->plan.count, sizeof *work->items);
  for (int i = 0; i < work->plan.count; i++) {
    job *j = &work->plan.jobs[i];
    batch_item *item = &work->items[i];
    if (is_left_out(j, c->a))
      continue;
    j->source.bundle = work->bundle;
    for (int k = 0; k < c->a->overrides.count; k++)
      PLAN_SET(&work->plan, j, "%s", c->a->overrides.items[k]);
    if (!case_load(&j->source, &item->c, why))
      return false;
    item->id = id_within(&c->pool, work->study->name, j->name);
    item->wish = j->pictured && !c->a->given[OPTION_NO_REPORT] ? WITH_FIELD : WITHOUT_FIELD;
    c->items[c->count++] = item;
  }
  return true;
}

static void release(assignment *work) {
  for (int i = 0; work->items && i < work->plan.count; i++) {
    case_release(&work->items[i].c);
    json_decref(work->items[i].outcome.run);
  }
  arena_release(&work->plan.pool);
}

static void enter_run(campaign *c, ledger *l, const job *j, const batch_item *item) {
  const char *status = item->why.status == EXIT_BAD_INPUT ? "bad-input" : "system-failure";
  json_t *run =
      append_to(c->results, "runs",
                json_pack("{ss ss so so ss sI s{}}", "id", item->id, "study", l->name, "case",
                          json_of_text(j->source.path), "settings", settings_of(item->c.root),
                          "status", status, "cells", (json_int_t)item->c.cells, "values"));
  json_object_update(run, item->outcome.run);
  if (item->why.status)
    json_object_set_new(run, "message", json_of_text(item->why.message));
  if (j->blows_up)
    json_object_set_new(run, "expected_status", json_string(wf_status_name(WF_BLOW_UP)));
  if (json_object_get(run, "field")) {
    file_content *file = APPEND(&c->pool, c->fields.files, c->fields.count);
    *file = item->outcome.field;
    file->path = field_file(&c->pool, item->id);
    json_object_set_new(json_object_get(run, "field"), "file", json_string(file->path));
  }
  judge_expectations(l, j, &item->c);
}

static void judge(campaign *c, const assignment *work) {
  const study *s = work->study;
  ledger l = ledger_open(c->results, s->name, s->title, s->problem);
  for (int i = 0; i < work->plan.count; i++)
    if (is_left_out(&work->plan.jobs[i], c->a))
      ledger_leave_out(&l, work->plan.jobs[i].name);
    else
      enter_run(c, &l, &work->plan.jobs[i], &work->items[i]);
  s->judge(&l);
  ledger_release(&l);
}

/* A solve that was refused or lost decides the exit status, but the others are still delivered. If
 * none has anything to show, earlier results stay. */
static exit_status carry_out(campaign *c, const assignment work[], int count, failure *why) {
  solve_batch(c->items, c->count, c->a);
  bool has_runs = false;
  for (int i = 0; i < c->count; i++) {
    has_runs |= c->items[i]->outcome.run != NULL;
    if (c->items[i]->why.status > why->status)
      *why = c->items[i]->why;
  }
  if (!has_runs)
    return why->status;
  for (int i = 0; i < count; i++)
    judge(c, &work[i]);
  const exit_status status = deliver(c->results, &c->fields, c->a, why);
  return why->status ? why->status : status;
}

exit_status run_campaign(assignment work[], int count, const arguments *a, failure *why) {
  campaign c = {.a = a, .results = results_create()};
  size_t jobs = 0;
  for (int i = 0; i < count; i++)
    jobs += work[i].plan.count;
  c.items = arena_allocate(&c.pool, jobs, sizeof(batch_item *));
  bool ok = true;
  for (int i = 0; ok && i < count; i++)
    ok = prepare(&c, &work[i], why);
  ok = ok && make_folder(a->folder, why);
  const exit_status status = ok ? carry_out(&c, work, count, why) : why->status;
  for (int i = 0; i < count; i++)
    release(&work[i]);
  json_decref(c.results);
  arena_release(&c.pool);
  return status;
}
