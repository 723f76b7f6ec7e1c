/* A command's file is the JSON [LINE, {SOLVE: [ID, INPUTS], ...}]. */
#include "store/saved_work.h"

#include "store/file_tree.h"
#include "verify/base/json.h"
#include "verify/pictures/frames.h"
#include "verify/run/checkpoint.h"

#include <sys/stat.h>

enum { DIGITS = sizeof(written_digest) - 1 };

static const char *command_file(arena *pool, const char *prefix) {
  return arena_format(pool, "%s.command", prefix);
}

static const json_t *solves_in(const json_t *description) { return json_array_get(description, 1); }

/* ---- What is there ---- */

static saved_command *command_with(saved_work *w, const char *prefix) {
  FOR_SAVED_COMMANDS(c, w)
    if (strcmp(c->prefix, prefix) == 0)
      return c;
  saved_command *c = APPEND(&w->pool, w->commands, w->count);
  c->prefix = prefix;
  c->description = json_load_file(command_file(&w->pool, prefix), 0, NULL);
  c->line = string_of(json_array_get(c->description, 0));
  c->solve_count = (int)json_object_size(solves_in(c->description));
  return c;
}

/* The first release named a file after its solve alone. */
static void add_item(saved_work *w, const char *name, saved_part part) {
  const bool has_command = strspn(name, "0123456789abcdef") == DIGITS && name[DIGITS] == '-';
  const digest origin = has_command ? read_digest(name + DIGITS + 1) : empty_digest;
  saved_command *c =
      command_with(w, arena_format(&w->pool, "%s/%.*s", w->folder, (int)strcspn(name, "-."), name));
  const json_t *solve = json_object_get(solves_in(c->description), write_digest(origin).text);
  *APPEND(&w->pool, c->items, c->item_count) =
      (saved_item){path_within(&w->pool, w->folder, name), part, origin,
                   string_of(json_array_get(solve, 0)), json_array_get(solve, 1)};
}

static void forget_commands(saved_work *w) {
  FOR_SAVED_COMMANDS(c, w)
    json_decref(c->description);
  w->commands = NULL;
  w->count = 0;
}

/* Removes the histories and the commands' files that belong to no item. */
static void take_stock(saved_work *w) {
  const name_list files = files_below(&w->pool, w->folder);
  for (int k = 0; k < files.count; k++)
    for (saved_part part = 0; part < SAVED_PARTS; part++)
      if (ends_with(files.names[files.sorted[k]], saved_endings[part]))
        add_item(w, files.names[files.sorted[k]], part);
  name_list needed = {0};
  FOR_SAVED_COMMANDS(c, w) {
    name_list_add(&w->pool, &needed, command_file(&w->pool, c->prefix), 0);
    FOR_SAVED_ITEMS(item, c) {
      const char *history = saved_heading_of(&w->pool, item->file).history;
      name_list_add(&w->pool, &needed, history, 0);
      name_list_add(&w->pool, &needed, frames_beside(&w->pool, history), 0);
    }
  }
  for (int k = 0; k < files.count; k++) {
    const char *path = path_within(&w->pool, w->folder, files.names[k]);
    if ((ends_with(path, history_ending) || ends_with(path, frames_ending) ||
         ends_with(path, command_file(&w->pool, ""))) &&
        name_list_find(&needed, path) < 0)
      remove(path);
  }
}

/* ---- The present command ---- */

static const char *unused_history(arena *pool, const char *stem) {
  for (int number = 1;; number++) {
    const char *path = arena_format(pool, "%s.%d%s", stem, number, history_ending);
    if (!exists(path) && !exists(frames_beside(pool, path)))
      return path;
  }
}

static void give_files(saved_work *w, saved_solve *s) {
  const char *stem = arena_format(&w->pool, "%s-%s", w->prefix, write_digest(s->origin).text);
  for (saved_part part = 0; part < SAVED_PARTS; part++)
    s->files[part] = arena_format(&w->pool, "%s%s", stem, saved_endings[part]);
  s->history = unused_history(&w->pool, stem);
  arena scratch = {0};
  outcome checkpoint;
  if (saved_solve_load(&scratch, s, s->files[CHECKPOINT], &checkpoint))
    s->time_saved = checkpoint_time(&checkpoint);
  json_decref(checkpoint.run);
  arena_release(&scratch);
}

/* The file only explains the others, so a failure is left for them to show. */
static void describe_command(saved_work *w, const char *line, json_t *solves) {
  new_file file;
  if (!new_file_open(&w->pool, command_file(&w->pool, w->prefix), &file, &(failure){0}))
    return;
  json_t *description = json_pack("[oO]", json_of_text(line), solves);
  json_dumpf(description, file.stream, JSON_COMPACT);
  new_file_commit(&file, &(failure){0});
  json_decref(description);
}

static bool are_all_among(const json_t *solves, const json_t *others) {
  FOR_NAMES(origin, solves)
    if (!json_object_get(others, origin))
      return false;
  return json_object_size(solves) > 0;
}

void saved_work_open(saved_work *w, const results_folder *f, const char *line, saved_solve solves[],
                     int count) {
  *w = (saved_work){.folder = f->solves, .ends = f->ends, .solves = solves, .solve_count = count};
  take_stock(w);
  if (count == 0)
    return;
  json_t *own = json_object();
  digest sum = empty_digest;
  for (const saved_solve *s = solves; s < solves + count; s++) {
    json_object_set_new(own, write_digest(s->origin).text, json_pack("[sO]", s->id, s->inputs));
    sum.bits += s->origin.bits;
  }
  w->prefix = path_within(&w->pool, w->folder, write_digest(sum).text);
  for (int k = 0; k < count; k++)
    give_files(w, &solves[k]);
  FOR_SAVED_COMMANDS(c, w)
    c->is_own = strcmp(c->prefix, w->prefix) == 0 || are_all_among(solves_in(c->description), own);
  describe_command(w, line, own);
  json_decref(own);
}

static bool is_shared(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && status.st_nlink > 1;
}

/* A history and its frames are written on in place, unless another command or the results have
 * them too. */
bool saved_work_restart(saved_work *w, saved_solve *s, const saved_item *checkpoint, failure *why) {
  const char *history = saved_heading_of(&w->pool, checkpoint->file).history;
  const char *frames = frames_beside(&w->pool, history);
  if (starts_with(history, w->prefix) && exists(history) && !is_shared(history) &&
      !is_shared(frames))
    s->history = history;
  else if (!copy_file(history, s->history, why) ||
           (exists(frames) && !copy_file(frames, frames_beside(&w->pool, s->history), why)))
    return false;
  s->restart = checkpoint->file;
  s->restart_origin = checkpoint->origin;
  return true;
}

void saved_work_clear(saved_work *w) {
  const name_list files = files_below(&w->pool, w->folder);
  for (int k = 0; w->prefix && k < files.count; k++) {
    const char *path = path_within(&w->pool, w->folder, files.names[k]);
    bool is_own = starts_with(path, w->prefix);
    FOR_SAVED_COMMANDS(c, w)
      is_own |= c->is_own && starts_with(path, c->prefix);
    if (is_own)
      remove(path);
  }
}

void saved_work_close(saved_work *w) {
  forget_commands(w);
  if (w->folder)
    take_stock(w);
  forget_commands(w);
  arena_release(&w->pool);
  *w = (saved_work){0};
}
