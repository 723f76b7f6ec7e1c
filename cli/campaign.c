#include "cli/campaign.h"

#include "verify/expect.h"
#include "verify/field.h"
#include "verify/results.h"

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
    item->wish =
        (extras){.field = j->pictured && !c->a->given[OPTION_NO_REPORT], .jacobian = j->examined};
    c->items[c->item_count++] = item;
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

static json_t *describe_variant(arena *pool, const job *j) {
  json_t *varied = json_object();
  for (int k = 0; k < j->source.variation.count; k++) {
    const char *setting = j->source.variation.items[k];
    const size_t length = strcspn(setting, "=");
    json_object_set_new(varied, make_printable(arena_copy(pool, setting, length)),
                        json_of_text(setting + length + 1));
  }
  return json_pack("{ss so}", "variant", j->variant, "varied", varied);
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
  if (j->variant)
    json_object_update_new(run, describe_variant(&c->pool, j));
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
  if (s->judge)
    s->judge(&l);
  ledger_release(&l);
}

bool campaign_conduct(campaign *c, failure *why) {
  size_t jobs = 0;
  for (int i = 0; i < c->count; i++)
    jobs += c->work[i].plan.count;
  c->items = arena_allocate(&c->pool, jobs, sizeof(batch_item *));
  for (int i = 0; i < c->count; i++)
    if (!prepare(c, &c->work[i], why))
      return false;
  if (c->a->folder && !make_folder(c->a->folder, why))
    return false;
  c->results = results_create();
  solve_batch(c->items, c->item_count, c->a);
  bool has_runs = false;
  for (int i = 0; i < c->item_count; i++) {
    has_runs |= c->items[i]->outcome.run != NULL;
    if (c->items[i]->why.status > why->status)
      *why = c->items[i]->why;
  }
  for (int i = 0; has_runs && i < c->count; i++)
    judge(c, &c->work[i]);
  return has_runs;
}

void campaign_release(campaign *c) {
  for (int i = 0; i < c->count; i++)
    release(&c->work[i]);
  json_decref(c->results);
  arena_release(&c->pool);
}

/* What was solved before a mistake showed is kept, but not at the cost of earlier results. */
static void spare_earlier_results(arguments *a, const failure *why) {
  if (why->status == EXIT_BAD_INPUT && is_regular_file(results_file(&a->pool, a->folder)))
    a->folder = arena_format(&a->pool, "%s/unfinished", a->folder);
}

exit_status run_campaign(assignment work[], int count, arguments *a, failure *why) {
  campaign c = {a, work, count};
  const bool has_results = campaign_conduct(&c, why);
  spare_earlier_results(a, why);
  const exit_status status = has_results ? deliver(c.results, &c.fields, a, why) : why->status;
  campaign_release(&c);
  return why->status ? why->status : status;
}
