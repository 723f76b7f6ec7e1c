#include "cli/solve_jobs.h"

#include "cli/library_setup.h"
#include "cli/progress.h"
#include "store/end_states.h"
#include "verify/base/machine.h"
#include "verify/case/cost_estimate.h"
#include "verify/pictures/frames.h"
#include "verify/process/threads.h"
#include "verify/process/workers.h"
#include "verify/results/run_entry.h"
#include "verify/run/checkpoint.h"
#include "verify/run/interrupted.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PROGRESS, RESTART, RUN, FIELD, FAILURE, UNSAVED };

static const double least_seconds_between_checkpoints = 1;

typedef struct {
  double fraction;
  char detail[128];
} progress_update;

typedef struct {
  worker_pool worker_pool;
  solve_job **items;
  progress progress;
  bool has_warned;
} job_pool;

typedef struct {
  run_monitor monitor;
  channel *to_parent;
  const saved_solve *saved;
  double asked, due; /* when the run last offered a checkpoint, and when the next is wanted */
} job_monitor;

static void send_progress(run_monitor *self, double fraction, const char *detail) {
  review_threads();
  progress_update update = {.fraction = fraction};
  snprintf(update.detail, sizeof update.detail, "%s", detail);
  send_message(((job_monitor *)self)->to_parent,
               (message){PROGRESS, sizeof update, (const char *)&update});
}

static bool wants_checkpoint(run_monitor *self) {
  job_monitor *r = (job_monitor *)self;
  r->asked = seconds_now();
  return r->saved && r->asked >= r->due;
}

/* Checkpoints take a fiftieth of the time at most, however large the flow or slow the disk. */
static void save_checkpoint(run_monitor *self, const outcome *checkpoint, const failure *unmade) {
  job_monitor *r = (job_monitor *)self;
  failure why = *unmade;
  if (!checkpoint || !saved_solve_write(r->saved, CHECKPOINT, checkpoint, &why))
    send_message(r->to_parent, (message){UNSAVED, sizeof why, (const char *)&why});
  const double now = seconds_now();
  r->due = now + fmax(50 * (now - r->asked), least_seconds_between_checkpoints);
}

static void save_end(run_monitor *self, const outcome *checkpoint, const failure *unmade) {
  job_monitor *r = (job_monitor *)self;
  failure why = *unmade;
  if (!checkpoint || !end_state_write(r->saved, checkpoint, &why))
    send_message(r->to_parent, (message){UNSAVED, sizeof why, (const char *)&why});
}

/* A run travels as JSON, whose 17 digits lose nothing. */
static void work(worker_pool *self, int task, channel *to_parent) {
  const job_pool *jobs = (const job_pool *)self;
  solve_job *item = jobs->items[task];
  job_monitor r = {{send_progress, wants_checkpoint, save_checkpoint, .history_path = item->history,
                    .on_end = item->saved && item->saved->end ? save_end : NULL},
                   to_parent,
                   item->saved,
                   .due = seconds_now() + least_seconds_between_checkpoints};
  arena pool = {0};
  outcome out = {0};
  failure why = {0};
  r.monitor.frames_path = item->saved ? frames_beside(&pool, item->history) : NULL;
  if (item->saved && item->saved->restart &&
      saved_solve_load(&pool, &(saved_solve){.origin = item->saved->restart_origin},
                       item->saved->restart, &r.monitor.restart)) {
    const double time = checkpoint_time(&r.monitor.restart);
    send_message(to_parent, (message){RESTART, sizeof time, (const char *)&time});
  }
  send_progress(&r.monitor, 0, "starting");
  set_memory_purpose("a solve's values, history and saved fields");
  if ((item->restarted &&
       !restart_from_halfway(&pool, item->restarted, item->wanted, &r.monitor, &why)) ||
      !run_case(&item->c, item->wanted, &r.monitor, &out, &why))
    send_message(to_parent, (message){FAILURE, sizeof why, (const char *)&why});
  if (out.field.bytes)
    send_message(to_parent, (message){FIELD, out.field.size, out.field.bytes});
  if (out.run) {
    run_set_files(out.run, item->id);
    run_set_threads(out.run, self->threads);
    char *text = json_dumps(out.run, JSON_COMPACT);
    send_message(to_parent, (message){RUN, strlen(text), text});
    free(text);
  }
  set_memory_purpose("the results");
  json_decref(out.run);
  json_decref(r.monitor.restart.run);
  arena_release(&pool);
}

/* The disk may have room again by the end, so the solves go on. */
static void warn_of_unsaved(job_pool *jobs, const failure *why) {
  if (!jobs->has_warned)
    progress_remark(&jobs->progress, "weakflow: %s. Going on, but --resume may have less to reuse.",
                    why->message);
  jobs->has_warned = true;
}

static void receive(worker_pool *self, int task, message m) {
  job_pool *jobs = (job_pool *)self;
  solve_job *item = jobs->items[task];
  if (m.kind == PROGRESS)
    progress_advance(&jobs->progress, task, ((const progress_update *)m.bytes)->fraction,
                     ((const progress_update *)m.bytes)->detail);
  else if (m.kind == RESTART)
    progress_restart(&jobs->progress, task, *(const double *)m.bytes, item->c.time.end);
  else if (m.kind == UNSAVED)
    warn_of_unsaved(jobs, (const failure *)m.bytes);
  else if (m.kind == RUN)
    item->outcome.run = json_loadb(m.bytes, m.size, 0, NULL);
  else if (m.kind == FIELD)
    item->outcome.field =
        (file_content){.bytes = arena_copy(&item->c.pool, m.bytes, m.size), .size = m.size};
  else
    item->why = *(const failure *)m.bytes;
}

static void finish(worker_pool *self, int task, const failure *why) {
  job_pool *jobs = (job_pool *)self;
  solve_job *item = jobs->items[task];
  if (why)
    describe_failure(&item->why, why->status, (place){item->id, 0}, "%s", why->message);
  failure unsaved = {0};
  if (item->saved && !item->why.status &&
      !saved_solve_write(item->saved, FINISHED, &item->outcome, &unsaved))
    warn_of_unsaved(jobs, &unsaved);
  if (item->history)
    history_locate(item->outcome.run, item->history);
  if (item->saved)
    item->outcome.frames = frames_beside(&item->c.pool, item->history);
  progress_end(&jobs->progress, task, item->why.status ? NULL : item->outcome.run);
}

static int costlier_first(const void *a, const void *b) {
  const double first = case_seconds(&(*(solve_job *const *)a)->c);
  const double second = case_seconds(&(*(solve_job *const *)b)->c);
  return (first < second) - (first > second);
}

static int smaller(int a, int b) { return a < b ? a : b; }

/* Jobs times threads never exceed the cores. Unless threads are asked for, jobs come first, since
 * separate solves never wait for each other. */
static void share_cores(const arguments *a, worker_pool *c) {
  const int cores = core_count(), for_jobs = a->given[OPTION_THREADS] ? cores / a->threads : cores;
  c->most_at_once = smaller(smaller(a->jobs, for_jobs), c->task_count > 0 ? c->task_count : 1);
  c->threads = smaller(a->threads, cores / c->most_at_once);
}

void solve_jobs(solve_job *const items[], int count, const arguments *a) {
  arena pool = {0};
  double *loads = arena_allocate(&pool, count, sizeof *loads);
  job_pool jobs = {{0, 1, loads, work, receive, finish},
                   arena_allocate(&pool, count, sizeof(solve_job *))};
  for (int k = 0; k < count; k++)
    if (!items[k]->outcome.run)
      jobs.items[jobs.worker_pool.task_count++] = items[k];
  share_cores(a, &jobs.worker_pool);
  jobs.progress = progress_create(a->given[OPTION_QUIET], jobs.worker_pool.most_at_once);
  qsort(jobs.items, jobs.worker_pool.task_count, sizeof(solve_job *), costlier_first);
  for (int k = 0; k < jobs.worker_pool.task_count; k++) {
    loads[k] = case_memory(&jobs.items[k]->c) / (0.75 * machine_memory()); /* the rest is others' */
    progress_expect(&jobs.progress, jobs.items[k]->id, case_seconds(&jobs.items[k]->c));
  }
  reserve_blas_workspace();
  set_memory_purpose("the results");
  run_workers(&jobs.worker_pool);
  progress_release(&jobs.progress);
  arena_release(&pool);
}
