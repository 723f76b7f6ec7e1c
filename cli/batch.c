#include "cli/batch.h"

#include "cli/progress.h"
#include "verify/cost.h"
#include "verify/crew.h"

#include <stdlib.h>
#include <string.h>

enum { NEWS, RUN, FIELD, FAILURE };

typedef struct {
  double fraction;
  char detail[128];
} news;

typedef struct {
  crew crew;
  batch_item **items;
  progress progress;
} batch;

typedef struct {
  run_monitor monitor;
  mailbox *box;
} reporter;

static void tell(run_monitor *self, double fraction, const char *detail) {
  news n = {.fraction = fraction};
  snprintf(n.detail, sizeof n.detail, "%s", detail);
  post(((reporter *)self)->box, (message){NEWS, sizeof n, (const char *)&n});
}

/* A run travels as JSON, whose 17 digits lose nothing. */
static void work(crew *self, int task, mailbox *box) {
  batch_item *item = ((batch *)self)->items[task];
  reporter r = {{tell}, box};
  outcome out;
  failure why = {0};
  tell(&r.monitor, 0, "starting");
  if (!run_case(&item->c, item->wish, &r.monitor, &out, &why))
    post(box, (message){FAILURE, sizeof why, (const char *)&why});
  if (out.field.bytes)
    post(box, (message){FIELD, out.field.size, out.field.bytes});
  if (out.run) {
    json_object_set_new(out.run, "threads", json_integer(self->threads));
    char *text = json_dumps(out.run, JSON_COMPACT);
    post(box, (message){RUN, strlen(text), text});
    free(text);
  }
  json_decref(out.run);
}

static void receive(crew *self, int task, message m) {
  batch *b = (batch *)self;
  batch_item *item = b->items[task];
  if (m.kind == NEWS)
    progress_tell(&b->progress, task, ((const news *)m.bytes)->fraction,
                  ((const news *)m.bytes)->detail);
  else if (m.kind == RUN)
    item->outcome.run = json_loadb(m.bytes, m.size, 0, NULL);
  else if (m.kind == FIELD)
    item->outcome.field =
        (file_content){.bytes = arena_copy(&item->c.pool, m.bytes, m.size), .size = m.size};
  else
    item->why = *(const failure *)m.bytes;
}

static void finish(crew *self, int task, const failure *why) {
  batch *b = (batch *)self;
  batch_item *item = b->items[task];
  if (why)
    describe_failure(&item->why, why->status, (place){item->id, 0}, "%s", why->message);
  progress_end(&b->progress, task, item->why.status ? NULL : item->outcome.run);
}

static int dearer_first(const void *a, const void *b) {
  const double first = case_seconds(&(*(batch_item *const *)a)->c);
  const double second = case_seconds(&(*(batch_item *const *)b)->c);
  return (first < second) - (first > second);
}

static int smaller(int a, int b) { return a < b ? a : b; }

/* Jobs times threads never exceed the cores. Unless threads are asked for, jobs come first, since
 * separate solves never wait for each other. */
static void share_cores(const arguments *a, crew *c) {
  const int cores = core_count(), for_jobs = a->given[OPTION_THREADS] ? cores / a->threads : cores;
  c->most_at_once = smaller(smaller(a->jobs, for_jobs), c->task_count > 0 ? c->task_count : 1);
  c->threads = smaller(a->threads, cores / c->most_at_once);
}

void solve_batch(batch_item *const items[], int count, const arguments *a) {
  arena pool = {0};
  double *loads = arena_allocate(&pool, count, sizeof *loads);
  batch b = {{count, 1, loads, work, receive, finish},
             arena_allocate(&pool, count, sizeof(batch_item *))};
  share_cores(a, &b.crew);
  b.progress = progress_create(a->given[OPTION_QUIET], b.crew.most_at_once);
  memcpy(b.items, items, count * sizeof(batch_item *));
  qsort(b.items, count, sizeof(batch_item *), dearer_first);
  for (int k = 0; k < count; k++) {
    loads[k] = case_memory(&b.items[k]->c) / (0.75 * machine_memory()); /* the rest is others' */
    progress_expect(&b.progress, b.items[k]->id, case_seconds(&b.items[k]->c));
  }
  crew_run(&b.crew);
  progress_release(&b.progress);
  arena_release(&pool);
}
