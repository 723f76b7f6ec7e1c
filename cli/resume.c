#include "cli/resume.h"

#include "reports/text/escape.h"
#include "store/end_states.h"
#include "store/solve_inputs.h"
#include "verify/results/results.h"
#include "verify/run/checkpoint.h"

#include <stdlib.h>

enum { MOST_LISTED = 5 };

/* ---- Work that is left ---- */

static void list_items(arena *pool, const saved_command *c) {
  int counts[SAVED_PARTS] = {0};
  FOR_SAVED_ITEMS(item, c)
    if (counts[item->part]++ < MOST_LISTED && item->part == CHECKPOINT)
      fprintf(stderr, "  Checkpoint of %s at t = %.6g of %s\n", item->id,
              saved_heading_of(pool, item->file).time, end_time_in(item->inputs));
  if (counts[CHECKPOINT] > MOST_LISTED)
    fprintf(stderr, "  And of %d more solves\n", counts[CHECKPOINT] - MOST_LISTED);
  if (counts[FINISHED] > 0)
    fprintf(stderr, "  Finished solves: %d of %d\n", counts[FINISHED], c->solve_count);
}

static void tell_of_command(arena *pool, const saved_command *c, const char *folder) {
  fprintf(stderr, "weakflow: %s has unfinished work of %s command, which is kept:\n", folder,
          c->is_own ? "this" : "another");
  list_items(pool, c);
  if (c->is_own) {
    fputs("  This run starts afresh, and replaces only what it overtakes. To go on from there "
          "instead, stop it and add --resume.\n",
          stderr);
    return;
  }
  fprintf(stderr, "  To go on, with the files and the program as they were: weakflow %s\n",
          c->line);
  fprintf(stderr, "  To discard it: rm %s*\n", shell_word(pool, c->prefix));
}

void tell_of_saved_work(saved_work *w, const arguments *a, const char *folder) {
  int told = 0, others = 0;
  FOR_SAVED_COMMANDS(c, w) {
    if (c->is_own && a->given[OPTION_RESUME])
      continue;
    if (*c->line && (c->is_own || told++ < MOST_LISTED))
      tell_of_command(&w->pool, c, folder);
    else
      others += c->item_count;
  }
  if (others > 0)
    fprintf(
        stderr,
        "weakflow: %s has %d unfinished or saved %s of %s, which %s kept. To go on, repeat each "
        "command with its own program and --resume. To discard all unfinished work: rm -r %s\n",
        folder, others, others > 1 ? "solves" : "solve",
        told > MOST_LISTED ? "further commands" : "another version of weakflow",
        others > 1 ? "are" : "is", shell_word(&w->pool, w->folder));
}

/* ---- Resuming ---- */

typedef struct {
  arena *pool;
  saved_work *work;
  const char *folder;
  json_t *results; /* that the folder has, or NULL */
  failure unread;  /* why it is NULL */
} saved_sources;

static void tell_of_damage(const saved_solve *s, const char *file) {
  fprintf(stderr, "weakflow: %s: %s or its history is damaged, and is not reused\n", s->id, file);
}

static bool reuse_finished(saved_sources *from, solve_job *job) {
  FOR_SAVED_COMMANDS(c, from->work)
    FOR_SAVED_ITEMS(item, c) {
      if (item->part != FINISHED || item->origin.bits != job->saved->origin.bits)
        continue;
      if (saved_solve_load(from->pool, job->saved, item->file, &job->outcome))
        return true;
      tell_of_damage(job->saved, item->file);
    }
  return saved_solve_recover(from->pool, job->saved, from->results, from->folder, &job->outcome);
}

/* The latest checkpoint that a solve can go on from, of those that have been tried. */
typedef struct {
  saved_item item; /* it has no file if there is none */
  double time;
  const char *obstacle; /* why one of the same flow will not do, or NULL */
} restart_choice;

static void try_checkpoint(arena *pool, const solve_job *job, const saved_item *item,
                           restart_choice *best) {
  arena scratch = {0};
  outcome checkpoint;
  if (saved_solve_load(&scratch, &(saved_solve){.origin = item->origin}, item->file, &checkpoint)) {
    const char *obstacle = checkpoint_obstacle(pool, &checkpoint, &job->c);
    if (obstacle)
      best->obstacle = obstacle;
    else if (checkpoint_time(&checkpoint) > best->time)
      *best = (restart_choice){*item, checkpoint_time(&checkpoint)};
  } else {
    tell_of_damage(job->saved, item->file);
  }
  json_decref(checkpoint.run);
  arena_release(&scratch);
}

static bool is_of_same_flow(const saved_item *item, const saved_solve *s) {
  return item->origin.bits == s->origin.bits ||
         (*course_in(s->inputs) && strcmp(item->id, s->id) == 0 &&
          strcmp(course_in(item->inputs), course_in(s->inputs)) == 0);
}

static restart_choice latest_checkpoint(const saved_sources *from, const solve_job *job) {
  const saved_solve *s = job->saved;
  const char *own = s->time_saved >= 0 ? s->files[CHECKPOINT] : NULL;
  restart_choice best = {{own, CHECKPOINT, s->origin}, s->time_saved};
  FOR_SAVED_COMMANDS(c, from->work)
    FOR_SAVED_ITEMS(item, c)
      if (item->part == CHECKPOINT && is_of_same_flow(item, s) &&
          !(own && strcmp(item->file, own) == 0))
        try_checkpoint(from->pool, job, item, &best);
  const end_state_list ends = end_states_of_flow(from->work, s);
  for (int k = 0; k < ends.count; k++)
    try_checkpoint(from->pool, job, &ends.at[k], &best);
  return best;
}

static const char *why_not_in_results(const saved_sources *from, const saved_solve *s) {
  const json_t *inputs = json_object_get(top_level(from->results, TOP_INPUTS), s->id);
  if (!from->results && is_regular_file(results_file(from->pool, from->folder)))
    return from->unread.message;
  if (!inputs)
    return json_object_get(top_level(from->results, TOP_STAMPS), s->id)
               ? "the results come from another version of weakflow"
               : NULL;
  const char *changes = changed_inputs(from->pool, inputs, s->inputs);
  return *changes ? changes
                  : "results.json, or a field or a history beside it, is damaged or was edited";
}

/* Of several saved solves with this id, the nearest is described. NULL if nothing is saved. */
static const char *why_not_reused(const saved_sources *from, const saved_solve *s) {
  const char *reason = NULL;
  FOR_SAVED_COMMANDS(c, from->work)
    FOR_SAVED_ITEMS(item, c) {
      if (item->origin.bits == s->origin.bits)
        return "what was saved is damaged";
      const char *changes =
          strcmp(item->id, s->id) == 0 ? changed_inputs(from->pool, item->inputs, s->inputs) : "";
      if (*changes && (!reason || strlen(changes) < strlen(reason)))
        reason = changes;
    }
  return reason ? reason : why_not_in_results(from, s);
}

/* NULL if the solve goes on from a checkpoint, or if nothing is saved. */
static const char *restart_or_explain(const saved_sources *from, const solve_job *job) {
  const restart_choice latest = latest_checkpoint(from, job);
  failure why = {0};
  if (!latest.item.file)
    return latest.obstacle ? latest.obstacle : why_not_reused(from, job->saved);
  return saved_work_restart(from->work, job->saved, &latest.item, &why)
             ? NULL
             : arena_format(from->pool, "%s", why.message);
}

static bool is_carried_on(const saved_item *item, solve_job *const items[], int count) {
  for (int i = 0; i < count; i++)
    if (items[i]->saved->restart && is_of_same_flow(item, items[i]->saved) &&
        strtod(end_time_in(item->inputs), NULL) < items[i]->c.time.end)
      return true;
  return false;
}

/* The work of a command goes with the present one's if that takes all of it to a later end. */
static void take_over_commands(saved_work *w, solve_job *const items[], int count) {
  FOR_SAVED_COMMANDS(c, w) {
    bool all = true;
    FOR_SAVED_ITEMS(item, c)
      all = all && is_carried_on(item, items, count);
    c->is_own |= all;
  }
}

/* Each reason once, with the first solve that it holds for and the number of the others. */
typedef struct {
  int count;
  struct reason {
    const char *text, *id;
    int others;
  } * at;
} reason_list;

static void add_reason(arena *pool, reason_list *list, const char *reason, const char *id) {
  for (int k = 0; k < list->count; k++)
    if (strcmp(list->at[k].text, reason) == 0) {
      list->at[k].others++;
      return;
    }
  *APPEND(pool, list->at, list->count) = (struct reason){reason, id};
}

static void print_reasons(arena *pool, const reason_list *list) {
  for (int k = 0; k < list->count && k < MOST_LISTED; k++) {
    const struct reason *r = &list->at[k];
    fprintf(stderr, "%s%s: not reused, because %s.\n", r->id,
            r->others > 0 ? arena_format(pool, " and %d more", r->others) : "", r->text);
  }
}

void resume_solves(arena *pool, saved_work *w, solve_job *const items[], int count,
                   const arguments *a) {
  saved_sources from = {pool, w, a->folder};
  from.results = results_load(results_file(pool, a->folder), &from.unread);
  reason_list list = {0};
  int done = 0, restarted = 0;
  for (int i = 0; i < count; i++) {
    const bool is_done = reuse_finished(&from, items[i]);
    const char *reason = is_done ? NULL : restart_or_explain(&from, items[i]);
    done += is_done;
    restarted += items[i]->saved->restart != NULL;
    if (reason)
      add_reason(pool, &list, reason, items[i]->id);
  }
  take_over_commands(w, items, count);
  if (!a->given[OPTION_QUIET]) {
    fprintf(stderr, "Resuming: %d of %d solves are done, with these inputs and this program.\n",
            done, count);
    if (count > 0 && done + restarted + list.count == 0)
      fprintf(stderr, "Nothing is reused, because nothing is saved for %s in %s.\n",
              count > 1 ? "them" : items[0]->id, a->folder);
  }
  print_reasons(pool, &list);
  json_decref(from.results);
}
